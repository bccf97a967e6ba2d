<#import "layout.ftlh" as layout>
<#import "student-changes.ftlh" as changes>
<#assign here = content.frame.here>
<@layout.page class="teacher" styles=["teacher.css"]>
<@changes.status content.changes/>
<p class="total" id="result">${say("course.total")} <strong>${content.total}</strong><#if content.verdict?has_content> · <strong>${content.verdict}</strong></#if></p>
<@layout.cautions content.notes/>
<div class="tiles assignments">
<#list content.assignments as tile><article><h2><a class="typed" href="${tile.address}">${tile.title}</a></h2><#list tile.facts as fact><p>${fact}</p></#list>
<#if tile.call??><@layout.form tile.call.address><button name="student" value="${tile.call.student}" class="quiet">${say("defence.call.one")}</button></@layout.form></#if>
</article></#list>
</div>
<@changes.forms content.changes/>
<h2>${say("dossier.link")}</h2>
<p class="typed"><a id="link" href="${content.link}">${content.link}</a></p>
<@layout.form here + "/link">
<p class="advice">${say("dossier.renew-advice")}</p>
<p><button class="quiet">${say("dossier.renew")}</button></p>
</@layout.form>
</@layout.page>
