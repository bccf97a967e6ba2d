<#import "layout.ftlh" as layout>
<@layout.page class="teacher" styles=["teacher.css"]>
<p>${say("rubric.advice")} <strong>${content.tasks}</strong></p>
<#list content.parts as part>
<#assign n = part?counter new = !part.id?has_content>
<@layout.card new?then(say("rubric.new"), part.title)>
<@layout.form content.frame.here>
<input type="hidden" name="part" value="${part.id}"><input type="hidden" name="version" value="${content.version}">
<div class="columns">
<p><label for="title-${n}">${say("rubric.part")}</label><input id="title-${n}" name="title" maxlength="200" value="${part.title}" required></p>
<p><label for="weight-${n}">${say("rubric.weight")}</label><input id="weight-${n}" name="weight" inputmode="decimal" value="${part.weight}" required></p>
</div>
<div class="criteria"><span>${say("rubric.criterion")}</span><span>${say("rubric.most")}</span>
<#list part.criteria as it>
<input type="hidden" name="criterion-id" value="${it.id}"><input name="criterion" maxlength="200" value="${it.title}" aria-label="${say("rubric.criterion")} ${it?counter}"><input name="most" inputmode="decimal" value="${it.most}" aria-label="${say("rubric.most")} ${it?counter}">
</#list>
</div>
<p class="advice">${say("rubric.criteria-advice")}</p>
<p class="actions"><button>${new?then(say("rubric.add"), say("weights.save"))}</button><#if !new> <button class="danger" name="remove" value="1" formnovalidate>${say("rubric.remove")}</button></#if></p>
</@layout.form>
</@layout.card>
</#list>
</@layout.page>
