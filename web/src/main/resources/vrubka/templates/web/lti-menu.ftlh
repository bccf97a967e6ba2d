<#-- Moodle's "Select content". -->
<#import "layout.ftlh" as layout>
<@layout.page class="launch" styles=["lti.css"]>
<article>
<#list content.items>
<form method="post" action="${content.returnUrl}">
<#items as item><p><button class="quiet typed" name="JWT" value="${item.reply}">${item.title}</button></p></#items>
</form>
<#else>
<p>${say("lti.menu.none")}</p>
</#list>
<p><a href="${content.teacher}" target="_blank">${say("lti.teacher.open")}</a></p>
</article>
</@layout.page>
