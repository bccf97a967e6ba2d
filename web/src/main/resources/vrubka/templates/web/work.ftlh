<#-- The form of one task, or of them all. -->
<#import "layout.ftlh" as layout>
<#import "answers.ftlh" as answers>
<#import "desk.ftlh" as desks>
<#import "standing.ftlh" as standings>
<#import "terms-notice.ftlh" as terms>
<#assign desk = content.desk filling = desk.filling standing = filling.standing first = filling.states[0].number>
<#assign address = content.frame.here + content.letters?then("?letters", "")>
<#-- Buttons and not links: with no script, a link would leave what is typed unsaved. -->
<#macro go path class="quiet"><button name="go" value="${path}" class="${class}"><#nested></button></#macro>
<@layout.page class="work" scripts=["keys.js"]>
<@desks.form desk address>
<@desks.bar filling/>
<@terms.notice desk.terms/>
<#if filling.single>
<p class="pager">
<@go "#answers-${first}" "quiet small">${say("work.overview")}</@go>
<span class="advice">${first} ${say("work.of")} ${content.taskCount}</span>
<#if first gt 1><@go "/tasks/${first - 1}" "quiet small step"><span aria-hidden="true">←</span><span class="unseen">${say("task")} ${first - 1}</span></@go></#if>
<#if first lt content.taskCount><@go "/tasks/${first + 1}" "quiet small step"><span aria-hidden="true">→</span><span class="unseen">${say("task")} ${first + 1}</span></@go></#if>
</p>
</#if>
<#if !filling.single || !standing.open><div id="outlook"><@standings.outlook standing/></div></#if>
<#list filling.tasks as task>
<section>
${task.problem}
<@answers.fields task standing content.letters/>
<div id="standing-${task.number}"><@standings.task standing task.number/></div>
<p class="actions">
<#if desk.allowsChecks><button name="action" value="check" formaction="${address}#answers-${task.number}">${say("check")}</button></#if>
<button name="action" value="save" formaction="${address}#answers-${task.number}" class="quiet">${say("save")}</button>
<span id="checks-${task.number}" class="advice"><@desks.checksLeft filling.states[task?index]/></span>
</p>
<#if desk.allowsChecks><p class="advice">${say(filling.single?then("work.advice-one", "work.advice"))}</p></#if>
</section>
</#list>
<#if filling.single>
<p class="pager onward">
<#if first gt 1><@go "/tasks/${first - 1}">← ${say("task")} ${first - 1}</@go></#if>
<span></span>
<#if first lt content.taskCount><@go "/tasks/${first + 1}">${say("task")} ${first + 1} →</@go><#elseif standing.open><@go "#hand-in" "">${say("standing.go")} →</@go></#if>
</p>
<#elseif standing.open>
<@desks.handIn/>
</#if>
</@desks.form>
<@answers.aids/>
</@layout.page>
