<#import "layout.ftlh" as layout>
<@layout.page>
<p>${say("practice.advice")}</p>
<#list content.catalogue.parts as part>
<h2>${part.title}</h2>
<ul class="choices"><#list part.types as type><li><a href="${content.frame.here}/${type.address}">${type.title}</a></li></#list></ul>
</#list>
</@layout.page>
