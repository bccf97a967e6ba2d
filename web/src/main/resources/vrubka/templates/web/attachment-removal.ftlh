<#import "layout.ftlh" as layout>
<#import "attached.ftlh" as attached>
<@layout.page>
<h2>${say("attachments.remove.title")}</h2>
<@attached.tiles [content.item] content.back/>
<p>${say("attachments.remove.advice")}</p>
<form method="post" action="${content.frame.here}">
<p class="actions"><button class="danger">${say("attachments.remove.yes")}</button> <a href="${content.back}" role="button" class="quiet">${say("attachments.remove.no")}</a></p>
</form>
</@layout.page>
