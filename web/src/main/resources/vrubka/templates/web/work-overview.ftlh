<#import "layout.ftlh" as layout>
<#import "desk.ftlh" as desks>
<#import "standing.ftlh" as standings>
<#import "terms-notice.ftlh" as terms>
<#assign desk = content.desk home = desk.home filling = desk.filling standing = filling.standing>
<@layout.page "work">
<p class="who"><strong>${content.student}</strong><#if content.group??> · ${content.group}</#if></p>
<@terms.notice desk.terms/>
<@desks.form desk home>
<@desks.bar filling/>
<div id="outlook"><@standings.outlook standing/></div>
<#if content.released>
<p class="actions"><a href="${home}/solutions" role="button">${say("see-solutions")}</a><#if content.receipts?has_content> <a href="${home}/feedback" role="button" class="quiet">${say("feedback")}</a></#if></p>
</#if>
<ol class="tasks">
<#list filling.states as task>
<li id="answers-${task.number}">
<h2><a href="${home}/tasks/${task.number}">${say("task")} ${task.number}. ${task.title}</a></h2>
<div id="state-${task.number}"><@desks.state task/></div>
<div id="standing-${task.number}"><@standings.task standing task.number/></div>
<span id="checks-${task.number}" class="advice"><@desks.checksLeft task/></span>
</li>
</#list>
</ol>
<#list content.parts><p>${say("rubric.announced")}</p><#items as part><p class="advice typed">${part}</p></#items></#list>
<p class="links">
<a href="${home}/attachments"><#if content.attachments gt 0 || !standing.open>${say("attachments")}: ${content.attachments}<#else>${say("work.attach")}</#if></a>
<#if filling.states?size gt 1><a href="${home}/tasks">${say("work.all")}</a></#if>
</p>
<#if standing.open><@desks.handIn/></#if>
</@desks.form>
<#if standing.open>
<details>
<summary>${say("work.upload")}</summary>
<form method="post" action="${home}/upload" enctype="multipart/form-data">
<p><label for="file">${say("upload.label")}</label><input id="file" name="file" type="file" required></p>
<p><button class="quiet">${say("upload")}</button></p>
</form>
</details>
</#if>
<#list content.receipts>
<h2>${say("receipts")}</h2>
<ol class="receipts"><#items as receipt><li><a href="${home}/receipts/${receipt.number}">${receipt.time}</a></li></#items></ol>
</#list>
</@layout.page>
