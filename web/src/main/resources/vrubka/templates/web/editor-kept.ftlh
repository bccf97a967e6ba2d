<#-- Gives back the text of an editor whose session has ended. -->
<#import "layout.ftlh" as layout>
<@layout.page "teacher">
<#if !content.csrf??><p><a id="sign-in" href="${content.frame.here}" target="_blank">${say("editor.kept.new-tab")}</a></p></#if>
<form method="post" action="${content.frame.here}/exercises/edit" enctype="multipart/form-data">
<#if content.csrf??><@layout.csrf/></#if>
<input type="hidden" name="once" value="${content.once}"><input type="hidden" name="name" value="${content.name}"><input type="hidden" name="base" value="${content.base}">
<p><button>${say("editor.kept.continue")}</button></p>
<label for="text">${say("editor.text")}</label>
<textarea id="text" name="text" rows="20" spellcheck="false">
${content.text}</textarea>
</form>
</@layout.page>
