<#import "layout.ftlh" as layout>
<#assign here = content.frame.here>
<@layout.page class="teacher" styles=["teacher.css"]>
<@layout.form here>
<p><label for="title">${say("course.name")}</label><input id="title" name="title" maxlength="200" value="${content.title}" required></p>
<#list content.weights>
<h2>${say("weights")}</h2>
<p class="advice">${say("weights.advice")}</p>
<div class="criteria">
<#items as it><label class="typed" for="weight-${it?counter}">${it.title}</label><input id="weight-${it?counter}" name="weight:${it.folder}" inputmode="decimal" value="${it.weight}" required></#items>
</div>
</#list>
<h2>${say("course.credit")}</h2>
<div class="columns">
<p><label for="least-total">${say("weights.least-total")}</label><input id="least-total" name="least-total" inputmode="decimal" value="${content.leastTotal}"></p>
<p><label for="least-each">${say("weights.least-each")}</label><input id="least-each" name="least-each" inputmode="decimal" value="${content.leastInEach}"></p>
</div>
<p class="advice">${say("weights.least-advice")}</p>
<p><button>${say("weights.save")}</button></p>
</@layout.form>
<#list content.weights as it><#if it.gone>
<@layout.form here + "/forget"><p class="actions"><span class="typed">${it.title}</span> <button class="danger small" name="folder" value="${it.folder}">${say("weights.forget")}</button></p></@layout.form>
</#if></#list>
<h2>${say("course.how")}</h2>
<#list content.rules as rule><p class="advice">${rule}</p></#list>
</@layout.page>
