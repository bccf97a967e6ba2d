<#import "parts.ftlh" as parts>
<#import "marks.ftlh" as marks>
<@parts.page say("feedback")>
<p class="total">${say("feedback.score")} <strong>${content.score}</strong> · ${say("feedback.mark")} <strong>${content.grade}</strong></p>
<#list content.notes as note><p class="caution">${note}</p></#list>
<p class="advice">${say("feedback.advice")}</p>
<#list content.tasks as task>
<h2>${say("task")} ${task?counter}. ${task.title} <small>${task.score} · ${say("feedback.mark")} ${task.mark}</small></h2>
<#list task.warnings as warning><p class="caution">${warning}</p></#list>
<@marks.table task/>
</#list>
</@parts.page>
