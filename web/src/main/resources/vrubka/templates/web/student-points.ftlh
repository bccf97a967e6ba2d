<#-- On the teacher's page about a student: the parts that the teacher marks. -->
<#import "layout.ftlh" as layout>
<#list content.markings>
<h2 id="parts">${say("rubric.title")}</h2>

<#items as part>
<article>
<h3 class="typed">${part.title} <small>${part.weight}</small></h3>
<@layout.form content.frame.here + "/points?round=" + content.round?c>
<input type="hidden" name="part" value="${part.id}"><input type="hidden" name="version" value="${part.version}">
<div class="criteria">
<#list part.criteria as it><label class="typed" for="points-${part.id}-${it?counter}">${it.title} <small>0–${it.most}</small></label><input id="points-${part.id}-${it?counter}" name="points" inputmode="decimal" value="${it.given}"></#list>
</div>
<p><label for="remark-${part.id}">${say("rubric.comment")}</label><input id="remark-${part.id}" name="comment" maxlength="2000" value="${part.comment}"></p>
<p><button>${say("rubric.give")}</button></p>
</@layout.form>
</article>
</#items>
</#list>
