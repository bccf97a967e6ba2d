<#-- What the pages of a course and of an assignment share. -->
<#import "layout.ftlh" as layout>

<#macro heading it><th scope="col" aria-sort="${it.order}"<#if !it.onPhone> class="roomy"</#if>><a href="${it.address}" title="${it.title}">${it.title}</a></th></#macro>

<#macro classTable table>
<form method="get" action="${content.frame.here}#class" class="sieve">
<input type="hidden" name="sort" value="${table.query.sort}">
<input type="search" name="q" value="${table.query.text}" aria-label="${say("class.search")}" placeholder="${say("class.search")}">
<#list table.groups><select name="group" aria-label="${say("links.group")}"><option value="">${say("class.all-groups")}</option><#items as group><option value="${group}"<#if group == table.query.group> selected</#if>>${group}</option></#items></select></#list>
<button class="quiet">${say("class.find")}</button>
</form>
<@layout.scroll say("class.students")><table id="class">
<thead><tr><@heading table.byName/><#list table.headings as it><@heading it/></#list></tr></thead>
<tbody>
<#list table.lines as line>
<tr><th scope="row"><a href="${line.address}">${line.name}</a><#if line.group?has_content && !line.name?contains(line.group)> <small>${line.group}</small></#if><#list line.flags as flag><small class="flag">⚠ ${flag}</small></#list></th>
<#list line.figures as figure><td class="${figure.tone}<#if !table.headings[figure?index].onPhone> roomy</#if>"><#if figure.address??><a href="${figure.address}">${figure.text}</a><#else>${figure.text}</#if></td></#list></tr>
</#list>
</tbody>
</table></@layout.scroll>
<#if table.provisional><p class="advice" id="provisional">${say("class.provisional")}</p></#if>
<#if table.hidden gt 0><p class="advice">${say("class.hidden")} ${table.hidden}. <a href="${content.frame.here}#class">${say("class.show-all")}</a></p></#if>
</#macro>

<#macro listNews news action>
<@layout.cautions news.warnings/>
<#list news.renames>
<h2>${say("rename.title")}</h2>
<p class="caution">${say("rename.advice")}</p>
<@layout.form action=action upload=true>
<#items as rename>
<p><label for="who-${rename?counter}" class="typed">${rename.enrolled} → ${rename.listed}</label><select id="who-${rename?counter}" name="who" required>
<option value="">—</option>
<option value="same:${rename.enrolled}=${rename.listed}">${say("rename.same")}</option>
<option value="other:${rename.listed}">${say("rename.other")}</option>
</select></p>
</#items>
<@layout.rosterField "roster-again"/>
<p><button>${say("rename.save")}</button></p>
</@layout.form>
</#list>
<#list news.read><h2>${say("roster")}</h2><div id="read" tabindex="0"><#items as line><p class="advice typed">${line}</p></#items></div></#list>
</#macro>

<#macro enrol action>
<details>
<summary>${say("enrol")}</summary>
<@layout.form action=action upload=true>
<@layout.rosterField/>
<p class="advice">${say("enrol.advice")}</p>
<p><button>${say("enrol")}</button></p>
</@layout.form>
</details>
</#macro>

<#macro links local>
<#local top = content.frame.root + "/teacher">
<@layout.card say("class.links")>
<#-- On the desktop the way to the network is a page, not an option. -->
<#if local><p class="caution"><#if content.frame.banner??>${content.frame.banner.text} <a href="${content.frame.banner.link.address}">${content.frame.banner.link.text}</a><#else>${say("class.local")}</#if></p></#if>
<p class="links"><a href="${top}/links.csv">${say("class.links-csv")}</a> <a href="${top}/cards">${say("class.cards")}</a></p>
</@layout.card>
</#macro>

<#macro gradebooks under>
<a href="${under}/gradebook.xlsx">${say("class.xlsx")}</a>
<a href="${under}/gradebook.csv">${say("class.csv")}</a>
<a href="${under}/gradebook-moodle.csv">${say("class.moodle")}</a>
</#macro>
