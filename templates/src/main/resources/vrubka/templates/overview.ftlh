<#-- The key and the table of variants. -->
<#import "parts.ftlh" as parts>
<@parts.page say(content.heading) "wide">
<p class="advice">${say(content.heading + ".advice")}</p>
<#list content.tables as table>
<h2>${table.title}</h2>
<div class="scroll"><table class="grid class">
  <thead><tr>
    <th scope="col">${say("number")}</th><th scope="col">${say("student")}</th>
    <#list table.columns as column><th scope="col">${column.name}<#if column.unit?has_content>,<br/><span class="unit">${column.unit}</span></#if></th></#list>
  </tr></thead>
  <tbody>
  <#list table.rows as row>
  <tr>
    <td>${row.number}</td>
    <th scope="row">${row.student}<#if row.group??> <small>${row.group}</small></#if><#if row.origin??> <small>${row.origin}</small></#if></th>
    <#list row.cells as cell><td>${cell}</td></#list>
  </tr>
  <#list row.cautions as caution><tr><td></td><td class="caution" colspan="${table.columns?size + 1}">${caution}</td></tr></#list>
  </#list>
  </tbody>
</table></div>
<p class="advice"><#list table.columns?filter(column -> column.meaning?has_content) as column>${column.name} — ${column.meaning}<#sep>; </#sep></#list>.</p>
</#list>
</@parts.page>
