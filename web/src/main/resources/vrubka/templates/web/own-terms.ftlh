<#-- The terms of one student or group. The id keeps the fields of several such forms on one page apart. -->
<#import "layout.ftlh" as layout>

<#macro fields own id>
<input type="hidden" name="version" value="${own.version}">
<div class="columns">
<p><label for="${id}-deadline">${say("terms.deadline")} (${own.zone})</label><input id="${id}-deadline" name="deadline" type="datetime-local" value="${own.deadline}"></p>
<p><label for="${id}-checks">${say("terms.task-checks")}</label><input id="${id}-checks" name="task-checks" type="number" min="0" value="${own.checks}"></p>
<#if own.minutes??><p><label for="${id}-minutes">${say("terms.minutes")}</label><input id="${id}-minutes" name="minutes" type="number" min="1" value="${own.minutes}"></p></#if>
<p><label for="${id}-released">${say("own.released")}</label><select id="${id}-released" name="released"><#list ["", "no", "yes"] as word><option value="${word}"<#if own.released == word> selected</#if>>${say("own.released." + word?has_content?then(word, "wider"))}</option></#list></select></p>
</div>
</#macro>

<#macro form own home id back=false>
<@layout.form home + "/terms/own">
<input type="hidden" name="who" value="${own.whose.key}">
<#if back><input type="hidden" name="back" value="student"></#if>
<@fields own id/>
<#if back><p class="advice">${say("own.advice")}</p></#if>
<p class="actions"><button>${say("own.save")}</button><#if own.isSet> <button name="remove" value="yes" class="quiet" formnovalidate>${say("own.remove")}</button></#if></p>
</@layout.form>
</#macro>

<#-- For the teacher's page about a student, whose address is the assignment's and then /students/ID. -->
<#macro ofStudent own>
<@layout.card say("terms") "own-terms">
<p id="own-holds">${own.holds}</p>
<@layout.cautions own.risks/>
<details<#if own.isSet> open</#if>>
<summary>${say("own.title")}</summary>
<@form own content.frame.here?keep_before_last("/students/") "own" true/>
</details>
</@layout.card>
</#macro>
