<#import "layout.ftlh" as layout>
<#import "answers.ftlh" as answers>
<#assign address = content.frame.here + content.letters?then("?letters", "")>
<@layout.page scripts=["keys.js"]>
<p class="advice">${say("exercise.advice")}</p>
<form method="post" action="${address}#answers-1">
<#-- Enter presses the first button. -->
<button name="action" value="check" hidden>${say("check")}</button>
${content.task.problem}
<@answers.fields task=content.task letters=content.letters/>
<p class="actions">
<button name="action" value="check">${say("check")}</button>
<button name="action" value="solve" formaction="${address}#solution" class="quiet">${say("exercise.solve")}</button>
</p>
</form>
<#if content.solution??><section id="solution">${content.solution}</section></#if>
<p class="pager onward"><span></span><a href="${content.another}" role="button" class="quiet">${say("exercise.another")} →</a></p>
<@answers.aids/>
</@layout.page>
