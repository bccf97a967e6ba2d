<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<@workshop.page>
<p>${say("upload.advice")}</p>
<ul>
<li>${say("upload.zip")}</li>
<li>${say("upload.answers")}</li>
<li>${say("upload.paper")} <a href="${content.home}/paper.xlsx" download>${say("print.paper.download")}</a></li>
</ul>
<@workshop.form action=content.frame.here upload=true>
<input type="hidden" name="dates">
<@workshop.file name="files" label=say("upload.files") megabytes=content.megabytes multiple=true/>
<details<#if workshop.typed("handed-in")?has_content> open</#if>><summary>${say("upload.earlier")}</summary>
<p><label for="handed-in">${say("upload.handed-in")}</label><input id="handed-in" name="handed-in" type="datetime-local" value="${workshop.typed("handed-in")}"></p>
<p class="advice">${say("upload.handed-in.advice")}</p>
</details>
<p class="advice">${say("upload.safe")}</p>
<p><button>${say("upload.send")}</button></p>
</@workshop.form>
</@workshop.page>
