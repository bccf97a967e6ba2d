<#import "parts.ftlh" as parts>
<@parts.page say("solutions")>
<#list content.tasks as task>
<section class="task">
<@parts.problem task.problem task?counter/>
<@parts.solution task/>
</section>
</#list>
</@parts.page>
