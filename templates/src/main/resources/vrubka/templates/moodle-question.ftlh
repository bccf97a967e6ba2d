<#-- A Cloze question. MoodleHtml replaces the classes, figures become files, and the tag "gap" becomes the gap of field n. -->
<#import "parts.ftlh" as parts>
<div>${task.problem.statement}</div>
<@parts.pictures task.problem.pictures/>
<@parts.data task.problem.data/>
<p>${say("advice")}</p>
<table>
  <caption>${say("find")}</caption>
  <#list task.fields as field>
  <tr><th scope="row">${field.meaning}</th><td>${field.symbol}</td><td><gap n="${field?index}"/> ${field.unit}</td></tr>
  </#list>
</table>
<#list references as edition>
<h4>${say("references")} <small>${edition.edition}</small></h4>
<div style="font-size:.85em"><#list edition.tables as table><@parts.grid table/></#list></div>
</#list>
