<#-- Which student each Moodle user is. -->
<#import "layout.ftlh" as layout>

<#macro options all chosen=""><#list all as option><option value="${option.value}"<#if option.value == chosen> selected</#if>>${option.text}</option></#list></#macro>

<#macro students chosen="">
<option value="+new">${say("lti.new")}</option><option value="+nobody">${say("lti.nobody")}</option><@options content.students chosen/>
</#macro>

<#macro waiting>
<#-- Each has a list of the whole class, so a long queue is shown in parts. -->
<#list content.waiting[0..*40]>
<@layout.card say("lti.waiting") "waiting">
<p>${say("lti.waiting.advice")}</p>
<@layout.form "${content.frame.here}/users">
<#items as user>
<p><label class="typed" for="user-${user.number}">${user.name} <span class="advice">${user.details}</span></label>
<select id="user-${user.number}" name="user-${user.number}"><option value="">${say("lti.undecided")}</option><@students (user.student.value)!""/></select></p>
</#items>
<#if content.waiting?size gt 40><p>${say("lti.waiting.more")}: ${content.waiting?size - 40}</p></#if>
<p><button>${say("lti.save")}</button></p>
</@layout.form>
</@layout.card>
</#list>
</#macro>

<#macro matched>
<#if content.matched?has_content>
<@layout.card say("lti.matched") "matched">
<details><summary>${say("lti.matched.count")}: ${content.matched?size}</summary>
<@layout.scroll say("lti.matched")>
<table>
<thead><tr><th>${say("lti.user")}</th><th>${say("lti.student")}</th><th>${say("lti.ground")}</th></tr></thead>
<tbody>
<#list content.matched as user>
<tr><td>${user.name}<br><span class="advice">${user.details}</span></td><td>${(user.student.text)!say("lti.nobody")}</td><td>${user.ground}</td></tr>
</#list>
</tbody>
</table>
</@layout.scroll>
<@layout.form "${content.frame.here}/users">
<div class="columns">
<p><label for="user">${say("lti.user")}</label><select id="user" name="user" required><option value="">${say("lti.choose")}</option>
<#list content.matched as user><option value="${user.number}">${user.name}<#if user.details?has_content> (${user.details})</#if></option></#list></select></p>
<p><label for="student">${say("lti.student")}</label><select id="student" name="student" required><option value="">${say("lti.choose")}</option><@students/></select></p>
</div>
<p><button class="quiet">${say("lti.mend")}</button></p>
</@layout.form>
</details>
</@layout.card>
</#if>
</#macro>
