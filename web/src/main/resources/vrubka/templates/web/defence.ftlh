<#import "layout.ftlh" as layout>
<@layout.page "teacher">
<@layout.cautions content.warnings/>
<p>${say("defence.about")}</p>
<#if content.defence??><p class="links"><a id="defence" href="${content.defence}">${say("defence.open")}</a></p></#if>
<@layout.form content.frame.here>
<p><label for="minutes">${say("defence.minutes")}</label><input id="minutes" name="minutes" type="number" min="1" max="${content.longest?c}" value="${content.minutes?c}" required></p>
<@layout.scroll say("defence.students")>
<table id="called">
<thead><tr><th scope="col">${say("student")}</th><th scope="col">${say("defence.homework")}</th><th scope="col">${say("defence")}</th></tr></thead>
<tbody>
<#list content.rows as row>
<tr>
<th scope="row"><label class="tick"><input type="checkbox" name="student" value="${row.id}"<#if row.state??> checked disabled</#if>> <span>${row.name} <small class="advice">${row.group}</small></span></label></th>
<td>${row.score}</td>
<td>${row.state!"—"}</td>
</tr>
</#list>
</tbody>
</table>
</@layout.scroll>
<p class="actions">
<button>${say("defence.call.ticked")}</button>
<button name="all" value="yes" class="quiet">${say("defence.call.all")}</button>
<#list content.groups as group><button name="group" value="${group}" class="quiet">${say("defence.call.group")} ${group}</button> </#list>
</p>
</@layout.form>
</@layout.page>
