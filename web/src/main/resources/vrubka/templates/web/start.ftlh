<#import "layout.ftlh" as layout>
<@layout.page>
<@layout.card content.student>
<#if content.open>
<p>${content.offer} ${content.checks?join(" ")}</p>
<p>${say("start.advice")}</p>
</#if>
<#if content.caution??><p class="caution">${content.caution}</p></#if>
<#if content.open><form method="post" action="${content.frame.here}/start"><button id="start">${say("start")}</button></form></#if>
</@layout.card>
</@layout.page>
