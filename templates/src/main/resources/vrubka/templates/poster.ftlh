<#-- One page of the table of variants or of the key, for PDF. -->
<#import "parts.ftlh" as parts>
<#assign table = content.table>
<@parts.page say(content.heading) content.wide?then("wide", "")>
<h2 style="margin-top: .5em">${table.title}</h2>
<table class="grid poster">
  <thead>
  <tr>
    <th scope="col">${say("number")}</th><th scope="col">${say("student")}</th>
    <#list table.columns as column><th scope="col"<#if column.meaning?has_content> class="symbol"</#if>>${column.name}<#if column.unit?has_content>,<br/>${column.unit}</#if></th></#list>
  </tr>
  <tr class="numbers"><#list 1..(table.columns?size + 2) as number><th>${number}</th></#list></tr>
  </thead>
  <tbody>
  <#list table.rows as row>
  <tr>
    <td>${row.number}</td>
    <th scope="row">${row.student?truncate(45)}</th>
    <#list row.cells as cell><td>${cell}</td></#list>
  </tr>
  </#list>
  </tbody>
</table>
<#list content.shared>
<p class="legend"><strong>${say("variants.shared")}</strong>
  <#items as item><#if item.column.meaning?has_content>${item.column.meaning} ${item.column.name} = <#else>${item.column.name} — </#if>${item.values[0]}<#if item.column.unit?has_content> ${item.column.unit}</#if><#sep>; </#sep></#items>.</p>
</#list>
<#list content.legends as legend>
<p class="legend"><strong>${legend.column.name}:</strong> <#list legend.values as value><strong>${legend.letters[value?index]}</strong>&#160;— ${value}<#sep>; </#sep></#list>.</p>
</#list>
<#list table.columns?filter(column -> column.meaning?has_content)>
<p class="legend"><#items as column>${column.name}&#160;— ${column.meaning}<#sep>; </#sep></#items>.</p>
</#list>
<#if content.heading == "key">
<#list table.rows as row><#list row.cautions as caution><p class="legend">${say("number")} ${row.number}. ${caution}</p></#list></#list>
</#if>
<p class="legend advice">${say(content.heading + ".advice")}</p>
</@parts.page>
