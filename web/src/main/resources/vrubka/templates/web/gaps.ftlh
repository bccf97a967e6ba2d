<#import "layout.ftlh" as layout>
<@layout.page>
<h2>${say("gaps.title")}</h2>
<p class="caution">${say("gaps.advice")}</p>
<#list content.tasks as task>
<h3><a href="${content.home}/tasks/${task.number}">${say("task")} ${task.number}. ${task.title}</a></h3>
<#list task.fields>
<table class="gaps">
<#items as field>
<tr>
<th scope="row"><a href="${content.home}/tasks/${task.number}#answer-${task.number}-${field.number}"><#if field.label.symbol?has_content>${field.label.symbol}<#else>${field.label.meaning}</#if></a></th>
<td class="typed">${field.what}</td>
</tr>
</#items>
</table>
<#else>
<p>${say("gap.task")}</p>
</#list>
</#list>
<form method="post" action="${content.home}">
<input type="hidden" name="base" value="{}"><input type="hidden" name="sure" value="yes">
<p class="actions"><button name="action" value="hand-in">${say("gaps.hand-in")}</button> <span class="links"><a href="${content.home}">${say("gaps.back")}</a></span></p>
</form>
</@layout.page>
