<#import "layout.ftlh" as layout>
<@layout.page>
<p>${say("practice.advice")}</p>
<div class="tiles">
<#list content.catalogue.parts as part>
<@layout.card part.title>
<ul class="choices"><#list part.types as type><li><a href="${content.frame.here}/${type.address}">${type.title}</a></li></#list></ul>
</@layout.card>
</#list>
</div>
</@layout.page>
