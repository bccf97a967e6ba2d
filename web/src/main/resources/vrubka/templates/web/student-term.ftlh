<#import "layout.ftlh" as layout>
<@layout.page>
<p class="who">${content.student}</p>
<#list content.assignments as item>
<article>
<h2><a class="typed" href="${item.address}">${item.title}</a></h2>
<p><@layout.badge item.tone>${item.state}</@layout.badge></p>
<#list item.facts as fact><p>${fact}</p></#list>
</article>
<#else>
<p>${say("term.nothing")}</p>
</#list>
<p class="advice">${say("term.advice")}</p>
</@layout.page>
