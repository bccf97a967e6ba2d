<#import "layout.ftlh" as layout>
<#import "standing.ftlh" as standings>
<@layout.page>
<h2>✓ ${say("receipt.title")}</h2>
<dl>
<dt>${say("student")}</dt><dd>${content.student}</dd>
<dt>${say("receipt.number")}</dt><dd id="receipt-number">${content.number}</dd>
<dt>${say("receipt.time")}</dt><dd>${content.time}</dd>
<dt>${say("receipt.digest")}</dt><dd><code>${content.sha256}</code></dd>
</dl>
<div class="standing" id="standing"><@standings.summary content.standing/></div>
<@layout.cautions content.notes/>
<#list content.tasks as task>
<h3>${say("task")} ${task?counter}. ${task.title}</h3>
<#if task.answered>
<table class="gaps">
<#list task.answers as answer>
<tr<#if answer.trouble??> class="unreadable"</#if>>
<th scope="row"><#if answer.label.symbol?has_content>${answer.label.symbol}<#else>${answer.label.meaning}</#if></th>
<td class="typed"><#if answer.read?has_content>${answer.read}<#else>${say("status.missing")}</#if><#if answer.trouble??> <span class="status">${say("status.unreadable")}</span> ${answer.trouble}</#if></td>
</tr>
</#list>
</table>
<#else>
<p class="caution">${say("receipt.blank")}</p>
</#if>
</#list>
</@layout.page>
