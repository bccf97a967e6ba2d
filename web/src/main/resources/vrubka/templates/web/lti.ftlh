<#-- The teacher's page about Moodle. What needs a hand comes first. -->
<#import "layout.ftlh" as layout>
<#import "lti-sites.ftlh" as sites>
<#import "lti-users.ftlh" as users>
<#assign here = content.frame.here>
<@layout.page class="teacher" styles=["lti.css"]>
<@layout.cautions content.warnings/>

<#if content.failures?has_content>
<@layout.card say("lti.failures") "failures">
<#list content.failures as failure>
<h3 class="typed">${failure.activity}</h3>
<p class="caution typed">${failure.reason} ${failure.next}</p>
<details<#if failure.students?size lte 10> open</#if>><summary>${say("lti.failures.whose")}: ${failure.students?size}</summary>
<ul><#list failure.students as student><li class="typed">${student}</li></#list></ul>
</details>
</#list>
<@layout.form "${here}/send"><p><button>${say("lti.send")}</button></p></@layout.form>
<p class="advice">${say("lti.failures.advice")}</p>
</@layout.card>
</#if>

<@users.waiting/>

<#if content.sites?has_content>
<@layout.card say("lti.courses") "courses">
<#list content.courses as course><@card course/><#else><p>${say("lti.courses.none")}</p></#list>
</@layout.card>
</#if>

<@users.matched/>
<@sites.card/>
</@layout.page>

<#macro card course>
<h3 class="typed">${course.title} <@layout.badge course.tied?then("good", "warn")>${say(course.tied?then("lti.course.tied", "lti.course.untied"))}</@layout.badge></h3>
<#if content.sites?size gt 1><p class="advice typed">${course.issuer}</p></#if>
<#list course.instructors as instructor>
<@layout.form "${here}/untie">
<input type="hidden" name="course" value="${course.number}"><input type="hidden" name="instructor" value="${instructor.number}">
<p class="actions">
<#if instructor.tied>
<span class="typed">${instructor.text}</span> <button class="quiet small">${say("lti.untie")}</button>
<#else>
<span class="typed">${instructor.text}</span>
<button class="small" formaction="${here}/tie">${say("lti.tie")}</button> <button class="quiet small">${say("lti.decline")}</button>
</#if>
</p>
</@layout.form>
</#list>
<#if course.tied>
<#list course.activities>
<@layout.scroll course.title>
<table>
<thead><tr><th>${say("lti.activity")}</th><th>${say("lti.assignment")}</th><th>${say("lti.scores")}</th><th><span class="unseen">${say("lti.action")}</span></th></tr></thead>
<tbody><#items as activity><@row activity/></#items></tbody>
</table>
</@layout.scroll>
<#else>
<p>${say("lti.activities.none")}</p>
</#list>
<@layout.form "${here}/roster"><p><button class="quiet" name="course" value="${course.number}">${say("lti.roster")}</button></p></@layout.form>
<p class="advice">${say("lti.roster.advice")}</p>
</#if>
</#macro>

<#macro row activity>
<tr>
<td>${activity.title}</td>
<td>
<#if activity.assignment??>${activity.assignment}
<#else>
<@layout.form "${here}/activity">
<select name="assignment" required aria-label="${say("lti.assignment")}: ${activity.title}"><option value="">${say("lti.choose")}</option><@users.options content.assignments/></select>
<button class="small" name="activity" value="${activity.number}">${say("lti.save")}</button>
</@layout.form>
</#if>
</td>
<td>${activity.scores}</td>
<td><@layout.form "${here}/activity"><button class="quiet small" name="activity" value="${activity.number}">${say("lti.forget")}</button></@layout.form></td>
</tr>
</#macro>
