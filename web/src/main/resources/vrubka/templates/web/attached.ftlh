<#-- Attached files, as tiles. The address is that of their list. -->

<#macro tiles items address removable=false>
<#list items>
<ul class="attached">
<#items as item>
<li>
<a href="${address}/${item.number}"><#if item.picture><img src="${address}/${item.number}" alt="" loading="lazy"><#else><span class="ending" aria-hidden="true">${item.ending}</span></#if><span class="typed">${item.name}</span></a>
<small>${item.about}</small><#if item.note??><small class="flag">${item.note}</small></#if>
<#if removable><a href="${address}/${item.number}/remove" role="button" class="danger small">${say("attachments.remove")}<span class="unseen"> ${item.name}</span></a></#if>
</li>
</#items>
</ul>
</#list>
</#macro>

<#-- For the teacher's page about a student, which is at this address. -->
<#macro record listing address>
<h2 id="attachments">${say("attachments")}<#if !listing.trouble??>: ${listing.items?size}</#if></h2>
<#if listing.trouble??><p class="caution">${listing.trouble}</p></#if>
<@tiles listing.items address + "/attachments"/>
<#if listing.former?has_content>
<details><summary>${say("attachments.former")}: ${listing.former?size}</summary><@tiles listing.former address + "/attachments"/></details>
</#if>
</#macro>
