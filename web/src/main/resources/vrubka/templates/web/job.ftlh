<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<@workshop.page>
<#if content.stage??>
<article>
<label for="progress">${content.stage.text}<#if content.stage.percent??> ${content.stage.percent?c}&nbsp;%</#if></label>
<progress id="progress" max="100"<#if content.stage.percent??> value="${content.stage.percent?c}"</#if>></progress>
<p class="advice">${say("job.advice")}</p>
</article>
<#else>
<#if content.result??>
<#assign result = content.result>
<#if (result.next.question)??><h2 id="question">${result.next.question}</h2></#if>
<#list result.files><ul class="downloads"><#items as file><li><a role="button" href="${file.address}" download>${say("job.download")} ${file.name}</a> <small>${file.size}</small></li></#items></ul></#list>
<@layout.cautions result.warnings/>
<#list result.details as line><p class="detail">${line}</p></#list>
<@workshop.table result.table/>
<#if result.next??>
<#if result.next.question??>
<@layout.form result.next.address><p class="actions"><button id="next">${result.next.label}</button> <a id="back" role="button" class="quiet" href="${content.back}">${say("job.cancel")}</a></p></@layout.form>
<#else>
<p><a id="next" role="button" href="${result.next.address}">${result.next.label}</a></p>
</#if>
</#if>
</#if>
<#if !(content.result.next)??><p><a id="back" href="${content.back}">${say("job.back")}</a></p></#if>
</#if>
</@workshop.page>
