<#import "layout.ftlh" as layout>
<#assign home = content.frame.here>
<@layout.page "teacher">
<@layout.cautions content.warnings/>
<#list content.renames>
<h2>${say("rename.title")}</h2>
<p class="caution">${say("rename.advice")}</p>
<form method="post" action="${home}/enrol" enctype="multipart/form-data">
<@layout.csrf/>
<#items as rename>
<p><label for="who-${rename?counter}" class="typed">${rename.enrolled} → ${rename.listed}</label><select id="who-${rename?counter}" name="who" required>
<option value="">—</option>
<option value="same:${rename.enrolled}=${rename.listed}">${say("rename.same")}</option>
<option value="other:${rename.listed}">${say("rename.other")}</option>
</select></p>
</#items>
<@layout.rosterField "roster-again"/>
<p><button>${say("rename.save")}</button></p>
</form>
</#list>
<#list content.read><h2>${say("roster")}</h2><div id="read" tabindex="0"><#items as line><p class="advice typed">${line}</p></#items></div></#list>
<h2>${say("class.links")}</h2>
<#if content.local><p class="caution">${say("class.local")}</p></#if>
<p class="links"><a href="${home}/links.csv">${say("class.links-csv")}</a> <a href="${home}/cards">${say("class.cards")}</a></p>
<h2>${say("class.results")}</h2>
<p class="links">
<a href="${home}/report">${say("class.report")}</a>
<a href="${home}/gradebook.xlsx">${say("class.xlsx")}</a>
<a href="${home}/gradebook.csv">${say("class.csv")}</a>
<a href="${home}/gradebook-moodle.csv">${say("class.moodle")}</a>
</p>
<h2>${say("terms")}</h2>
<p id="terms">${content.terms} <a href="${home}/terms">${say("terms.edit")}</a></p>
<h2 id="summary">${content.summary}</h2>
<div class="scroll"><table id="class">
<thead><tr>
<th scope="col">${say("student")}</th><th scope="col">${say("class.handed-in")}</th><th scope="col" class="roomy">${say("class.checks")}</th>
<th scope="col">${say("class.score")}</th><th scope="col">${say("class.mark")}</th>
</tr></thead>
<tbody>
<#list content.rows as row>
<tr>
<th scope="row"><a href="${home}/students/${row.id}">${row.name}</a><#if row.group??> <small>${row.group}</small></#if></th>
<td><#if row.handedIn??>✓ ${row.handedIn}<#else>${say("class.nothing")}</#if></td>
<td class="roomy">${row.checks}</td>
<td>${row.result.score}<#if row.result.overridden> <small>${say("overridden")}</small></#if></td>
<td>${row.result.mark}</td>
</tr>
<#list row.flags><tr class="flags"><td colspan="5"><#items as flag><small class="flag">⚠ ${flag}</small></#items></td></tr></#list>
</#list>
</tbody>
</table></div>
<details>
<summary>${say("enrol")}</summary>
<form method="post" action="${home}/enrol" enctype="multipart/form-data">
<@layout.csrf/>
<@layout.rosterField/>
<p class="advice">${say("enrol.advice")}</p>
<p><button>${say("enrol")}</button></p>
</form>
</details>
</@layout.page>
