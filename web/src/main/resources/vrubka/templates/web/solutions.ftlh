<#import "layout.ftlh" as layout>
<@layout.page>
<h2>${say("see-solutions")}</h2>
<#list content.tasks as task>
<details class="solved" id="solution-${task?counter}"<#if task?is_first> open</#if>>
<summary>${say("task")} ${task?counter}. ${task.title}</summary>
${task.problem}
${task.solution}
</details>
</#list>
</@layout.page>
