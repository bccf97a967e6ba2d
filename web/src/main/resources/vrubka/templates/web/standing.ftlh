<#-- What counts now, and what is typed but not handed in. -->

<#-- What is nested leads to handing in. -->
<#macro summary standing>
<p<#if standing.whole> class="whole"</#if>><#if standing.whole>✓ </#if>${standing.counts}</p>
<#if standing.pending??><p class="pending">⚠ ${standing.pending}<#if standing.open> <#nested></#if></p></#if>
</#macro>

<#macro outlook standing><p class="${standing.open?then("advice", "caution")}">${standing.outlook}</p></#macro>

<#macro task standing number>
<#if number <= standing.tasks?size>
<#local own = standing.tasks[number - 1]>
<p class="advice<#if own.pending??> caution</#if>">${own.counts}<#if own.pending??> ${own.pending}</#if></p>
</#if>
</#macro>

<#function counted standing task field>
<#return (task <= standing.tasks?size)?then(standing.tasks[task - 1].counted[field - 1], "")>
</#function>
