<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<@workshop.page class="">
<form method="get" action="${content.frame.here}">
<input type="hidden" name="seed" value="${content.nextSeed}">
<div class="columns">
<@workshop.choice "form", ["check", "capacity", "design", "mixed"]/>
<@workshop.choice "norms", ["course", "sp64-2023"]/>
</div>
<p class="actions"><button class="quiet">${say("sample.another")}</button> <span class="advice">${say("sample.advice")}</span></p>
</form>
<@layout.cautions content.notices/>
${content.problem}
<h3>${say("sample.asked")}</h3>
<ul><#list content.fields as field><li>${field.meaning} <span class="symbol">${field.symbol}</span><#if field.unit?has_content>, ${field.unit}</#if></li></#list></ul>
<section id="solution">${content.solution}</section>
<details><summary>${say("sample.tables")}</summary>${content.references}</details>
</@workshop.page>
