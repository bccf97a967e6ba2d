<#-- For the teacher's page about a student, in an assignment or in the course. Its address ends in /students/ID. -->
<#import "layout.ftlh" as layout>

<#macro field name value type="text" required=false>
<p><label for="change-${name}">${say("change." + name)}</label><input id="change-${name}" name="${name}" type="${type}" maxlength="200" value="${value}"<#if required> required</#if>></p>
</#macro>

<#macro reason id required=false>
<p><label for="${id}">${say("change.reason")}</label><input id="${id}" name="reason" maxlength="500"<#if required> required</#if>></p>
</#macro>

<#-- For the top of the page. -->
<#macro status changes>
<#if changes.withdrawn??>
<@layout.form content.frame.here + "/restore">
<p class="caution typed" id="withdrawn">${changes.withdrawn}</p>
<p><button>${say("change.restore")}</button></p>
</@layout.form>
</#if>
</#macro>

<#macro redeal deal id>
<details>
<summary>${say("change.redeal")}<#if deal.assignment?has_content>: ${deal.title}</#if></summary>
<@layout.form content.frame.here + "/redeal">
<input type="hidden" name="assignment" value="${deal.assignment}">
<input type="hidden" name="round" value="${deal.round?c}">
<fieldset>
<legend>${say("change.redeal.kind")}</legend>
<#list ["retake", "faulty"] as kind><label><input type="radio" name="kind" value="${kind}"<#if kind?is_first> checked</#if>> ${say("change.redeal." + kind)}</label></#list>
</fieldset>
<fieldset>
<legend>${say("change.redeal.tasks")}</legend>
<#list deal.tasks as task><label><input type="checkbox" name="task" value="${task?counter?c}" checked> ${task?counter}. ${task}</label></#list>
</fieldset>
<div class="columns">
<@reason id + "-reason" true/>
<p><label for="${id}-deadline">${say("change.redeal.deadline")} (${deal.zone})</label><input id="${id}-deadline" name="deadline" type="datetime-local" value="${deal.deadline}"></p>
</div>
<p class="advice">${say("change.redeal.advice")}</p>
<p><button>${say("change.redeal.do")}</button></p>
</@layout.form>
</details>
</#macro>

<#macro forms changes>
<#local here = content.frame.here details = changes.details>
<#if changes.earlier?has_content>
<@layout.card say("change.earlier") "earlier-variants">
<#list changes.earlier as variant>
<#local path = here + "/variants/" + variant.round?c>
<h3>${say("change.earlier.variant")} ${variant.round}</h3>
<p class="typed">${variant.record}<#list variant.notes as note> ${note}</#list></p>
<p class="links"><a href="${path}/sheet">${say("change.earlier.sheet")}</a> <#if variant.marked><a href="${path}/feedback">${say("change.earlier.work")}</a> </#if><a href="${path}/solutions">${say("change.earlier.solutions")}</a></p>
</#list>
</@layout.card>
</#if>
<@layout.card say("change.title") "student-changes">
<#list changes.deals as deal><@redeal deal "redeal-" + deal?counter?c/></#list>
<details>
<summary>${say("change.rename")}</summary>
<@layout.form here + "/rename">
<div class="columns">
<@field "name" details.name "text" true/>
<@field "group" details.group/>
<@field "email" details.email/>
<@field "username" details.username/>
<@field "id-number" details.idNumber/>
</div>
<p class="advice">${say("change.rename.advice")}<#if changes.scope != "lone"> ${say("change.rename.course")}</#if></p>
<p><button>${say("change.rename.do")}</button></p>
</@layout.form>
</details>
<#if !changes.withdrawn??>
<details>
<summary>${say("change.withdraw." + changes.scope)}</summary>
<@layout.form here + "/withdraw">
<@reason "withdraw-reason"/>
<p class="advice">${say("change.withdraw.advice")}</p>
<p><button class="quiet">${say("change.withdraw.do")}</button></p>
</@layout.form>
</details>
</#if>
</@layout.card>
</#macro>
