<#import "layout.ftlh" as layout>
<#import "answers.ftlh" as answers>
<#assign here = content.frame.here>
<@layout.page>
<p class="advice">${say("exercise.advice")} ${say("sheet.advice")}</p>
<form method="post" action="${here}#answers-1">
${content.task.problem}
<@answers.fields content.task/>
<p class="actions">
<button name="action" value="check">${say("check")}</button>
<button name="action" value="solve" formaction="${here}#solution" class="quiet">${say("exercise.solve")}</button>
</p>
</form>
<#if content.solution??><section id="solution">${content.solution}</section></#if>
<p class="links"><a href="${content.another}">${say("exercise.another")}</a></p>
<@answers.references/>
</@layout.page>
