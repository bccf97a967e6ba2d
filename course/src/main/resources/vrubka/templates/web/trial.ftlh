<#-- The trial of an exercise file. By its generator's name a later trial knows that it may replace the page. -->
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="${language}">
<head>
<meta charset="utf-8"/>
<meta name="generator" content="vrubka try"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${say("page")}</title>
<style>
${content.styles}
</style>
</head>
<body>
<header><h1>${content.title}</h1><p>${say("page")}. ${say("page.private")}</p></header>
<section id="report">
<h2>${say("page.report")}</h2>
<#list content.summary as line><p>${line}</p></#list>
<#list content.fallen><h3>${say("page.fallen")}</h3><ul><#items as line><li>${line}</li></#items></ul></#list>
<#list content.remarks as remark><p class="caution">${remark}</p><#else><p>${say("page.no-remarks")}</p></#list>
<#list content.controls>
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
</body>
</html>
