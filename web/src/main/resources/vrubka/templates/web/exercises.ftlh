<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<#assign here = content.frame.here>
<@workshop.page>
<p>${say("exercises.advice")}</p>
<#list content.kept>
<div class="tiles"><#items as one>
<article><h2><a class="typed" href="${one.address}">${one.name}</a></h2>
<p class="typed"><#if one.broken><@layout.badge "bad">${say("editor.errors")}</@layout.badge><#else>${one.note}</#if></p>
<@layout.form here + "/remove"><input type="hidden" name="name" value="${one.name}"><button class="danger small">${say("exercises.remove")}<span class="unseen"> ${one.name}</span></button></@layout.form>
</article>
</#items></div>
</#list>
<p><a role="button" id="write" href="${here}/edit">${say("exercises.write")}</a></p>
<@layout.card say("exercises.upload")>
<@layout.form action=here upload=true>
<@workshop.file name="files" label=say("exercises.files") megabytes=content.megabytes multiple=true/>
<p><button class="quiet">${say("exercises.open")}</button></p>
</@layout.form>
</@layout.card>
<#list content.elsewhere>
<h2>${say("exercises.elsewhere")}</h2>
<ul id="elsewhere"><#items as one><li class="typed"><a href="${one.address}">${one.name}</a> — ${one.note}</li></#items></ul>
</#list>
</@workshop.page>
