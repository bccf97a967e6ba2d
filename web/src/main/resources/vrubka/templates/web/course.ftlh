<#import "layout.ftlh" as layout>
<#assign top = content.frame.here>
<@layout.page "wide">
<@layout.cautions content.warnings/>
<h2>${say("course.assignments")}</h2>
<div class="tiles">
<#list content.assignments as tile>
<article><h3><a class="typed" href="${tile.address}">${tile.title}</a></h3><#list tile.facts as fact><p class="advice">${fact}</p></#list></article>
</#list>
</div>
<p class="actions"><a role="button" href="${top}/new">${say("course.new")}</a></p>
</@layout.page>
