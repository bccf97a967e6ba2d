<#import "layout.ftlh" as layout>
<#assign here = content.frame.here result = content.result>
<#macro attempt attempt>
<details class="attempt">
<summary>${say("number")} ${attempt.number} · ${attempt.time} · ${attempt.score}</summary>
<#nested>
<table>
<thead><tr><th scope="col">${say("task")}</th><th scope="col">${say("feedback.step")}</th><th scope="col">${say("dossier.answer")}</th><th scope="col">${say("feedback.status")}</th></tr></thead>
<#list attempt.steps as step><tr class="${step.status}"><td>${step.task}</td><th scope="row">${step.key}</th><td class="typed">${step.read}</td><td class="status">${say("status." + step.status)}</td></tr></#list>
</table>
</details>
</#macro>
<@layout.page "teacher">
<p class="total" id="result"><#if result.score?has_content>${say("feedback.score")} <strong>${result.score}</strong> · ${say("feedback.mark")} <strong>${result.mark}</strong><#if result.overridden> <small>${say("overridden")}</small></#if><#else>${say("not-handed-in")}</#if></p>
<@layout.cautions content.notes/>
<p class="links"><#if content.hasWork><a href="${here}/feedback">${say("feedback")}</a> </#if><a href="${here}/solutions">${say("solutions")}</a></p>
<h2>${say("override")}</h2>
<form method="post" action="${here}/override">
<@layout.csrf/>
<div class="columns">
<p><label for="score">${say("override.score")}</label><input id="score" name="score" inputmode="decimal" value="${content.ownScore}"></p>
<p><label for="comment">${say("override.comment")}</label><input id="comment" name="comment" maxlength="2000" value="${content.comment}"></p>
</div>
<p class="advice">${say("override.advice")}</p>
<p><button>${say("override.save")}</button></p>
</form>
<h2>${say("dossier.hand-ins")}: ${content.handIns?size}</h2>
<#list content.handIns as handIn>
<@attempt handIn><p class="typed">${say("dossier.origin")} ${handIn.origin} · <a href="${here}/hand-ins/${handIn.number}">${say("dossier.file")}</a></p></@attempt>
</#list>
<h2>${say("dossier.checks")}: ${content.checksMade}</h2>
<#list content.checks as check><@attempt check/></#list>
<h2>${say("dossier.link")}</h2>
<p class="typed"><a id="link" href="${content.link}">${content.link}</a></p>
<form method="post" action="${here}/link">
<@layout.csrf/>
<p class="advice">${say("dossier.renew-advice")}</p>
<p><button class="quiet">${say("dossier.renew")}</button></p>
</form>
</@layout.page>
