<#-- The report of a trial, a sheet and its solution. -->
<section id="report">
<h2>${say("page.report")}</h2>
<#list content.summary as line><p>${line}</p></#list>
<#list content.fallen><h3>${say("page.fallen")}</h3><ul><#items as line><li>${line}</li></#items></ul></#list>
<#list content.remarks as remark><p class="caution">${remark}</p><#else><p>${say("page.no-remarks")}</p></#list>
<#list content.controls>
<div class="scroll" role="region" aria-label="${say("page.controls")}" tabindex="0">
<table class="marks">
  <caption>${say("page.controls")}</caption>
  <thead><tr><#list ["line", "key", "expected", "computed", "outcome"] as column><th scope="col">${say("column." + column)}</th></#list></tr></thead>
  <tbody>
  <#items as control>
  <#list control.figures as figure>
  <tr class="${figure.agrees?then("correct", "wrong")}"><td>${control.line?c}</td><td>${figure.key}</td><td>${figure.expected}</td><td>${figure.computed}</td><td class="status">${say(figure.agrees?then("agrees", "disagrees"))}</td></tr>
  </#list>
  <#if control.failure??><tr class="wrong"><td>${control.line?c}</td><td colspan="4" style="white-space:pre-wrap">${control.failure}</td></tr></#if>
  </#items>
  </tbody>
</table>
</div>
</#list>
</section>
<#if content.shown??>
<section id="sheet" class="task">
${content.shown.problem}
<table class="fields">
  <caption>${say("find")}</caption>
  <#list content.shown.fields as field>
  <tr><th scope="row">${field.meaning}</th><td class="symbol">${field.symbol}</td><td class="entry"></td><td class="unit">${field.unit}</td></tr>
  </#list>
</table>
${content.shown.references}
</section>
<section id="solution" class="task">
${content.shown.solution}
</section>
</#if>
