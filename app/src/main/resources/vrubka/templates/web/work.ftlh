<#import "layout.ftlh" as layout>
<#import "answers.ftlh" as answers>
<#assign home = content.frame.here>
<@layout.page>
<p class="who"><strong>${content.student}</strong><#if content.group??> · ${content.group}</#if></p>
<#if content.deadline??><p>${say("deadline")} <strong>${content.deadline}</strong></p></#if>
<#if content.receipts?has_content>
<#assign last = content.receipts?last>
<p>✓ ${say("handed-in")} <a href="${home}/receipts/${last.number}">${last.time}</a></p>
<#else>
<p>${say("not-handed-in")}</p>
</#if>
<#if content.closed??><p class="caution">${content.closed}</p></#if>
<#if content.released>
<p class="links"><a href="${home}/solutions">${say("see-solutions")}</a><#if content.receipts?has_content> <a href="${home}/feedback">${say("feedback")}</a></#if></p>
</#if>
<p class="advice">${say("sheet.advice")} ${say("work.advice")}</p>
<form id="work" method="post" action="${home}" data-offline="${say("offline")}">
<#-- Enter presses the first button, and must not spend a check. -->
<button name="action" value="save" hidden>${say("save")}</button>
<#list content.filling.tasks as task>
<section>
${task.problem}
<@answers.fields task/>
<p class="actions">
<button name="action" value="check" formaction="${home}#answers-${task.number}">${say("check")}</button>
<button name="action" value="save" formaction="${home}#answers-${task.number}" class="quiet">${say("save")}</button>
<span id="checks-${task.number}" class="advice"><@answers.checksLeft content.filling/></span>
</p>
</section>
</#list>
<#if !content.closed??>
<h2>${say("hand-in.title")}</h2>
<p class="advice">${say("hand-in.advice")}</p>
<p><button name="action" value="hand-in">${say("hand-in")}</button></p>
</#if>
</form>
<#if !content.closed??>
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
