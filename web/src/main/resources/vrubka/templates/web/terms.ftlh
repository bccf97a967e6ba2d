<#import "layout.ftlh" as layout>
<#import "own-terms.ftlh" as own>
<#assign here = content.frame.here form = content.form late = form.late>
<#macro count name value least><p><label for="${name}">${say("terms." + name)}</label><input id="${name}" name="${name}" type="number" min="${least}" value="${value}"></p></#macro>
<#macro percent name value><p><label for="${name}">${say("terms." + name)}</label><input id="${name}" name="${name}" inputmode="decimal" value="${value}"></p></#macro>
<@layout.page class="teacher" scripts=["zone.js"]>
<@layout.card say("terms.class")>
<@layout.form action=here ask=true>
<input type="hidden" name="version" value="${content.version}">
<div class="columns">
<p><label for="deadline">${say("terms.deadline")}</label><input id="deadline" name="deadline" type="datetime-local" value="${form.deadline}"></p>
<p><label for="zone">${say("terms.zone")}</label><select id="zone" name="zone"<#if !content.zoneChosen> data-unchosen</#if>><#list content.zones as zone><option<#if zone == form.zone> selected</#if>>${zone}</option></#list></select></p>
</div>
<div class="columns">
<@count "task-checks" form.taskChecks 0/>
<@count "checks" form.presses 0/>
<@count "minutes" form.minutes 1/>
</div>
<p class="advice">${say("terms.advice")}</p>
<h3>${say("terms.late-work")}</h3>
<div class="columns">
<p><label for="late">${say("terms.late")}</label><select id="late" name="late"><#list ["", "daily", "once"] as kind><option value="${kind}"<#if late.kind == kind> selected</#if>>${say("terms.late." + kind?has_content?then(kind, "refused"))}</option></#list></select></p>
<@percent "late-percent" late.percent/>
</div>
<div class="columns">
<@percent "late-most" late.most/>
<@count "late-days" late.days 1/>
</div>
<p class="advice">${say("terms.late-advice")}</p>
<h3>${say("terms.closing")}</h3>
<input type="hidden" name="drafts" value="off">
<label class="tick"><input id="drafts" type="checkbox" name="drafts"<#if form.draftsCount> checked</#if>> <span>${say("terms.drafts")}</span></label>
<label class="tick"><input id="released" type="checkbox" name="released"<#if form.released> checked</#if>> <span>${say("terms.released")}</span></label>
<p class="actions"><button>${say("terms.save")}</button></p>
</@layout.form>
</@layout.card>
<@layout.card say("own.all") "exceptions">
<p class="advice">${say("own.advice")}</p>
<#list content.exceptions as exception>
<h3 class="typed">${exception.whose.name}</h3>
<p>${exception.holds}</p>
<@layout.cautions exception.risks/>
<details>
<summary>${say("own.change")}<span class="unseen">: ${exception.whose.name}</span></summary>
<@own.form exception here?remove_ending("/terms") "own-" + exception?counter/>
</details>
</#list>
<#list content.others>
<h3>${say("own.new")}</h3>
<@layout.form here + "/own">
<p><label for="who">${say("own.who")}</label><select id="who" name="who" required><option value="">—</option><#items as someone><option value="${someone.key}">${someone.name}</option></#items></select></p>
<@own.fields content.fresh "new"/>
<p class="actions"><button>${say("own.add")}</button></p>
</@layout.form>
</#list>
</@layout.card>
</@layout.page>
