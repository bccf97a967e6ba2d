<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<@workshop.page class="wide">
<div class="editor">
<div class="source">
<@workshop.form action=content.top + "/exercises/edit" upload=true>
<input type="hidden" name="base" value="${content.base}">
<p><label for="name">${say("editor.name")}</label><input id="name" name="name" value="${content.name}" maxlength="60" autocomplete="off"></p>
<label for="text">${say("editor.text")} <@layout.badge content.saved?then("good", "warn")>${say(content.saved?then("editor.saved", "editor.unsaved"))}</@layout.badge></label>
<textarea id="text" name="text" spellcheck="false" autocapitalize="off"<#if !content.saved && content.name?has_content> data-unsaved</#if>>
${content.text}</textarea>
<p class="actions"><button class="quiet">${say("editor.try")}</button> <button name="save" value="on">${say("editor.save")}</button></p>
<#if content.rival??>
<article id="rival">
<details><summary>${say("editor.rival.show")}</summary><pre tabindex="0">${content.rival.text}</pre></details>
<p><button class="danger" name="save" value="${content.rival.version}">${say("editor.replace")}</button></p>
</article>
</#if>
<@workshop.file name="files" label=say("editor.files") megabytes=content.megabytes multiple=true required=false/>
<p class="advice">${say("editor.files.advice")}</p>
<#list content.pictures as picture><label class="tick"><input type="checkbox" name="drop" value="${picture}"> <span class="typed">${say("editor.drop")} ${picture}</span></label></#list>
</@workshop.form>
<#list content.earlier><p class="links">${say("editor.earlier")} <#items as address><a href="${address}">№&nbsp;${address?counter}</a> </#items></p></#list>
</div>
<div id="trial">
<#list content.issued as one>
<#if one.differs>
<article class="issued"><p>${say("editor.issued")} <b class="typed">${one.title}</b>. <#if !content.saved>${say("editor.save-first")}</#if></p>
<#if content.saved><@workshop.form one.home + "/exercise-update"><input type="hidden" name="name" value="${content.name}"><button class="quiet">${say("editor.update")}</button></@workshop.form></#if>
</article>
</#if>
</#list>
<#list content.errors>
<h2>${say("editor.errors")}</h2>
<#items as error>
<div class="flaw"><p><#if error.line??><a href="#text" data-line="${error.line?c}">${say("editor.line")} ${error.line?c}</a>: </#if>${error.cause}</p><#if error.excerpt?has_content><pre tabindex="0">${error.excerpt}</pre></#if></div>
</#items>
</#list>
<#if content.trial??>${content.trial}</#if>
</div>
</div>
</@workshop.page>
