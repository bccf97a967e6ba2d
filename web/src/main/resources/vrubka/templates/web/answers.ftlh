<#-- The form of a task. What may change while it is filled in has an id, by which the page's script replaces it. -->

<#import "standing.ftlh" as standings>

<#macro fields task standing={"tasks": []} letters=false>
<fieldset id="answers-${task.number}">
<legend>${say("find")}<span class="unseen"> (${say("task")} ${task.number})</span></legend>
<p class="advice">${say("sheet.advice")}</p>
<#list task.fields as field>
<#local id = "${task.number}-${field?counter}">
<div class="field ${field.kind}">
<label for="answer-${id}">${field.label.meaning}<#if field.kind == "choice"> <em>${say("field.choice")}</em><#elseif field.kind == "reading"> <em>${say("field.reading")}</em></#if><span class="unseen"> ${field.label.symbol} ${field.label.unit}</span></label>
<div class="line">
<span class="sign" aria-hidden="true">${field.label.symbol}</span>
<#if field.kind == "verdict">
<select id="answer-${id}" name="${field.name}" aria-describedby="note-${id}"><option value="">—</option><#list ["yes", "no"] as word><option value="${word}"<#if field.typed == word> selected</#if>>${say(word)}</option></#list></select>
<#elseif field.options?has_content>
<select id="answer-${id}" name="${field.name}" aria-describedby="note-${id}"><option value="">—</option><#list field.options as option><option value="${option.label}"<#if option.picked> selected</#if>>${option.label}) ${option.text}</option></#list></select>
<#else>
<span class="box"><input id="answer-${id}" name="${field.name}" value="${field.typed}" maxlength="${(field.kind == "reading")?then(2000, 200)}"<#if field.numeric> inputmode="${(letters || !field.typed?matches("[0-9.,]*"))?then("text", "decimal")}"</#if> aria-describedby="note-${id}" autocomplete="off" autocapitalize="off" spellcheck="false"></span>
</#if>
<span class="measure" aria-hidden="true">${field.label.unit}</span>
</div>
<div id="note-${id}"><@note field standings.counted(standing, task.number, field?counter)/></div>
</div>
</#list>
<#if !letters><noscript><p class="touch"><button name="action" value="save" formaction="${content.frame.here}?letters#answers-${task.number}" class="link">${say("keys.full")}</button></p></noscript></#if>
</fieldset>
<div id="total-${task.number}" role="status"><@total task/></div>
</#macro>

<#macro note field counted>
<#if field.status?? || field.read?has_content>
<p class="note ${field.status!}"><#if field.status??><span class="status">${say("status." + field.status)}</span> </#if><#if field.read?has_content><span class="read">${say("read")} ${field.read}</span></#if><#if field.hint??><span class="hint">${field.hint}</span></#if></p>
</#if>
<#if counted?has_content><p class="note caution">${say("counted")} ${counted}</p></#if>
<#if field.displaced??><p class="note caution">${field.displaced}</p></#if>
</#macro>

<#macro total task>
<#if task.total??><p class="score">${say("total.check")} ${task.total}</p></#if>
<#list task.warnings as warning><p class="caution">${warning}</p></#list>
</#macro>

<#-- What lies over a page of forms: its tables, in a drawer, and the keys that keys.js puts into a field. -->
<#macro aids>
<#if content.references?markup_string?trim?has_content>
<details id="tables" class="drawer"><summary>${say("work.tables")}</summary><div tabindex="0" role="region" aria-label="${say("work.tables")}">${content.references}</div></details>
</#if>
<span class="keys touch" hidden><button type="button" tabindex="-1" class="flip" aria-label="${say("keys.sign")}">±</button><button type="button" tabindex="-1" class="letters" title="${say("keys.switch")}" data-letters="${say("keys.letters")}">${say("keys.letters")}</button></span>
</#macro>
