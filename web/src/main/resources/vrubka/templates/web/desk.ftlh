<#-- What the overview and the pages of the tasks share: the form that the script keeps saved, and the bar of what counts. -->
<#import "standing.ftlh" as standings>

<#macro form desk address>
<#local filling = desk.filling>
<form id="work" method="post" action="${address}" autocomplete="off" data-home="${desk.home}" data-student="${desk.id}" data-tasks="${filling.taskIds}"
<#list ["handing-in", "offline", "kept", "not-kept", "not-handed-in", "hand-in-again", "replaced"] as key> data-${key}="${say("script." + key)}"</#list>>
<input type="hidden" name="base" value="${filling.base}">
<#if filling.single><input type="hidden" name="task" value="${filling.states[0].id}"></#if>
<#-- Enter presses the first button, and must not spend a check. -->
<button name="action" value="save" hidden>${say("save")}</button>
<#nested>
</form>
</#macro>

<#macro bar filling>
<div class="standing">
<div id="standing"><@summary filling/></div>
<p id="unsent" class="pending" hidden>${say("standing.unsent")}</p>
</div>
</#macro>

<#macro summary filling>
<@standings.summary filling.standing><#if filling.single><button name="go" value="#hand-in" class="link">${say("standing.go")}</button><#else><a href="#hand-in">${say("standing.go")}</a></#if></@standings.summary>
</#macro>

<#macro handIn>
<h2 id="hand-in">${say("hand-in.title")}</h2>
<p class="advice">${say("hand-in.advice")}</p>
<p><button name="action" value="hand-in">${say("hand-in")}</button></p>
</#macro>

<#macro state task>
<span class="badge<#if task.typed == task.fields> good</#if>">${say("work.typed")} ${task.typed} ${say("work.of")} ${task.fields}</span>
<#if task.checked??><span class="badge">${say("work.checked")} ${task.checked}</span></#if>
</#macro>

<#macro checksLeft task><#if task.checksLeft??>${say("checks-left")} ${task.checksLeft}</#if></#macro>
