<#import "layout.ftlh" as layout>
<#import "attached.ftlh" as attached>
<#assign limits = content.limits>
<@layout.page scripts=["attach.js"]>
<h2>${say("attachments")}</h2>
<#if content.closed??>
<p class="caution">${content.closed}</p>
<#else>
<article>
<form id="attach" method="post" action="${content.frame.here}" enctype="multipart/form-data" data-file-bytes="${limits.fileBytes?c}" data-too-large="${limits.tooLarge}"
 data-files-left="${limits.filesLeft?c}" data-bytes-left="${limits.bytesLeft?c}" data-full="${limits.full}" data-sending="${say("attachments.sending")}">
<p><label for="file">${say("attachments.label")}</label><input id="file" name="file" type="file" accept="image/*,application/pdf,.pdf" multiple required aria-describedby="limits"></p>
<p class="advice" id="limits">${limits.stated}</p>
<p><button>${say("attachments.add")}</button></p>
</form>
</article>
<p class="advice">${say("attachments.advice")}</p>
</#if>
<#if !content.items?has_content><p>${say("attachments.none")}</p></#if>
<@attached.tiles items=content.items address=content.frame.here removable=!(content.closed??)/>
</@layout.page>
