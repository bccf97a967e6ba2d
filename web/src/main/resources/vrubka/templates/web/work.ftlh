<#import "layout.ftlh" as layout>
<#import "answers.ftlh" as answers>
<#import "standing.ftlh" as standings>
<#import "terms-notice.ftlh" as terms>
<#assign home = content.frame.here standing = content.filling.standing>
<@layout.page "work">
<p class="who"><strong>${content.student}</strong><#if content.group??> · ${content.group}</#if></p>
<@terms.notice content.terms/>
<div class="standing">
<div id="standing"><@standings.summary standing "#hand-in"/></div>
<p id="unsent" class="pending" hidden>${say("standing.unsent")}</p>
</div>
<div id="outlook"><@standings.outlook standing/></div>
<#if content.released>
<p class="links"><a href="${home}/solutions">${say("see-solutions")}</a><#if content.receipts?has_content> <a href="${home}/feedback">${say("feedback")}</a></#if></p>
</#if>
<p class="advice">${say("sheet.advice")} ${say("work.advice")}</p>
<form id="work" method="post" action="${home}" autocomplete="off" data-student="${content.id}"
<#list ["handing-in", "offline", "kept", "not-kept", "not-handed-in", "hand-in-again"] as key> data-${key}="${say("script." + key)}"</#list>>
<input type="hidden" name="base" value="${content.filling.base}">
<#-- Enter presses the first button, and must not spend a check. -->
<button name="action" value="save" hidden>${say("save")}</button>
<#list content.filling.tasks as task>
<section>
${task.problem}
<@answers.fields task standing/>
<div id="standing-${task.number}"><@standings.task standing task.number/></div>
<p class="actions">
<button name="action" value="check" formaction="${home}#answers-${task.number}">${say("check")}</button>
<button name="action" value="save" formaction="${home}#answers-${task.number}" class="quiet">${say("save")}</button>
<span id="checks-${task.number}" class="advice"><@answers.checksLeft content.filling/></span>
</p>
</section>
</#list>
<#if standing.open>
<h2 id="hand-in">${say("hand-in.title")}</h2>
<p class="advice">${say("hand-in.advice")}</p>
<p><button name="action" value="hand-in">${say("hand-in")}</button></p>
</#if>
</form>
<#if standing.open>
<form method="post" action="${home}/upload" enctype="multipart/form-data">
<p><label for="file">${say("upload.label")}</label><input id="file" name="file" type="file" required></p>
<p><button class="quiet">${say("upload")}</button></p>
</form>
</#if>
<#list content.receipts>
<h2>${say("receipts")}</h2>
<ol><#items as receipt><li><a href="${home}/receipts/${receipt.number}">${receipt.time}</a></li></#items></ol>
</#list>
<@answers.references/>
</@layout.page>
