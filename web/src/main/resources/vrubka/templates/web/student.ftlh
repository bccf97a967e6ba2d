<#import "layout.ftlh" as layout>
<#import "own-terms.ftlh" as ownTerms>
<#import "student-changes.ftlh" as changes>
<#import "attached.ftlh" as attached>
<#assign here = content.frame.here result = content.result>
<#macro attempt title attempt notes counts="">
<details class="attempt">
<summary>${title} · ${attempt.time} · <strong>${attempt.score}</strong><#if counts?has_content> <strong class="counts">✓ ${counts}</strong></#if><#list notes as note> <small class="flag typed">${note}</small></#list></summary>
<#nested>
<#list attempt.tasks as task><h3>${say("task")} ${task.number}. ${task.title} <small>${task.score}</small></h3>${task.steps}</#list>
</details>
</#macro>
<#macro post path><form method="post" action="${here}/${path}?round=${content.round?c}"><@layout.csrf/><p class="actions"><#nested></p></form></#macro>
<#macro shown><input type="hidden" name="version" value="${content.rulingsVersion}"></#macro>
<@layout.page class="wide" styles=["teacher.css"]>
<@changes.status content.changes/>
<p class="links neighbours"><#list content.neighbours as it><a href="${it.address}">${it.text}</a> </#list></p>
<p class="total" id="result"><#if result.mark?has_content><#if result.score?has_content>${say("feedback.score")} <strong>${result.score}</strong> · </#if>${say("feedback.mark")} <strong>${result.mark}</strong><#if result.overridden> <small>${say("overridden")}</small></#if><#else>${say("not-handed-in")}</#if></p>
<@layout.cautions content.notes/>
<p class="links"><#if content.hasWork><a href="${here}/feedback">${say("feedback")}</a> </#if><a href="${here}/solutions">${say("solutions")}</a></p>

<#if content.checked?has_content><p>${content.checked}</p></#if>
<div class="record">
<div>
<#if content.attachments.items?has_content || content.attachments.former?has_content || content.attachments.trouble??><@attached.record content.attachments here/></#if>
<#list content.tasks>
<h2>${say("record.counts")}</h2>
<#items as task><h3 id="task-${task.number}">${say("task")} ${task.number}. ${task.title} <small>${task.score}</small></h3>${task.steps}</#items>
</#list>

<h2>${say("dossier.hand-ins")}: ${content.handIns?size}</h2>
<#list content.handIns>
<p class="advice">${say("dossier.choose-advice")}</p>
<#items as handIn>
<#assign title>${say("number")} ${handIn.number}<#if handIn.chosen> (${say("dossier.chosen")})</#if></#assign>
<@attempt title handIn.attempt handIn.notes handIn.counts!""><p class="typed">${say("dossier.origin")} ${handIn.origin} · <a href="${here}/hand-ins/${handIn.number}">${say("dossier.file")}</a></p></@attempt>
<#if !handIn.chosen && (content.handIns?size gt 1 || !handIn.counts??)><@post "choose"><button name="hand-in" value="${handIn.number}" class="quiet">${say("dossier.choose")} ${say("number")} ${handIn.number}</button></@post></#if>
</#items>
<@post "choose"><input type="hidden" name="ask" value="1"><#if content.hasChoice><button name="hand-in" value="newest" class="quiet">${say("dossier.newest")}</button> </#if><button name="hand-in" value="none" class="quiet">${say("dossier.none")}</button></@post>
</#list>
<#list content.drafts>
<h2>${say("dossier.drafts")}</h2>
<#items as draft>
<@attempt say("dossier.drafts") draft.attempt draft.notes/>
<@post "accept"><button name="draft" value="${draft.digest}" class="quiet">${say("dossier.accept-draft")}</button></@post>
</#items>
</#list>
<h2>${say("dossier.checks")}: ${content.checksMade}</h2>
<#list content.checks as check>
<@attempt say("number") + " " + check.number check.attempt check.notes><@post "accept"><button name="check" value="${check.number}" class="quiet">${say("dossier.accept-check")}</button></@post></@attempt>
</#list>
<#if content.checks?has_content || content.drafts?has_content><p class="advice">${say("dossier.accept-advice")}</p></#if>

</div>
<div class="acts">
<#include "student-points.ftlh">
<@ownTerms.ofStudent content.terms/>
<@changes.forms content.changes/>
<#include "defence-button.ftlh">
<h2>${say("override")}</h2>
<form method="post" action="${here}/override?round=${content.round?c}">
<@layout.csrf/><@shown/>
<div class="columns">
<p><label for="score">${say("override.score")}</label><input id="score" name="score" inputmode="decimal" value="${content.whole.score}"></p>
<p><label for="comment">${say("override.comment")}</label><input id="comment" name="comment" maxlength="2000" value="${content.whole.comment}"></p>
<p><label for="mark">${say("override.mark")}</label><select id="mark" name="mark"><option value="">${say("override.computed")}</option><#list content.whole.marks as mark><option<#if mark == content.whole.mark> selected</#if>>${mark}</option></#list></select></p>
</div>
<p class="advice">${say("override.advice")}</p>
<p><button>${say("override.save")}</button></p>
</form>
<h2>${say("override.part")}</h2>
<#list content.parts.set as part>
<@post "override-part"><@shown/><span class="typed">${part.text}</span> <button name="part" value="${part.name}" class="quiet">${say("override.part.remove")}</button></@post>
</#list>
<form method="post" action="${here}/override-part?round=${content.round?c}">
<@layout.csrf/><@shown/>
<div class="columns">
<p><label for="part">${say("override.part.which")}</label><select id="part" name="part">
<#list content.parts.tasks as task>
<optgroup label="${task?counter}. ${task.whole.text}">
<option value="${task.whole.name}">${task?counter}. ${say("override.part.whole")}</option>
<#list task.steps as step><option value="${step.name}">${task?counter}. ${step.text}</option></#list>
</optgroup>
</#list>
</select></p>
<p><label for="part-score">${say("override.part.score")}</label><input id="part-score" name="score" required></p>
<p><label for="part-comment">${say("override.comment")}</label><input id="part-comment" name="comment" maxlength="2000"></p>
</div>
<p><button>${say("override.part.save")}</button></p>
</form>
<h2>${say("dossier.link")}</h2>
<p class="typed"><a id="link" href="${content.link}">${content.link}</a></p>
<form method="post" action="${here}/link">
<@layout.csrf/><input type="hidden" name="ask" value="1">
<p class="advice">${say("dossier.renew-advice")}</p>
<p><button class="quiet">${say("dossier.renew")}</button></p>
</form>
</div>
</div>
</@layout.page>
