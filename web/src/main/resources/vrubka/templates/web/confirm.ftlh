<#import "layout.ftlh" as layout>
<@layout.page "teacher">
<article>
<p>${content.question}</p>
<form method="post" action="${content.address}">
<#list content.fields as field><input type="hidden" name="${field.name}" value="${field.value}"></#list>
<p class="actions"><button name="confirmed" value="yes">${say("confirm.yes")}</button> <a href="${content.frame.here}">${say("confirm.no")}</a></p>
</form>
</article>
</@layout.page>
