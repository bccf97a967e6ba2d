<#import "layout.ftlh" as layout>
<#assign here = content.frame.here>
<@layout.page class="teacher" styles=["network.css"]>
<#if content.working??>
<#assign code = content.working.code>
<@layout.card say("network.address") "address">
<div class="reach">
<svg viewBox="0 0 ${code.size} ${code.size}" role="img" aria-label="${say("network.code")}" shape-rendering="crispEdges"><path stroke="#000" d="${code.path}"/></svg>
<div>
<p class="origin typed">${content.working.address}</p>
<p>${say("network.try")}</p>
<p>${say("network.while")}</p>
</div>
</div>
</@layout.card>
</#if>
<#if !content.atComputer>
<p>${say("network.elsewhere")}</p>
<#else>
<#if !content.working?? || content.choices?size gt 1>
<@layout.card say(content.open?then("network.other", "network.offer"))>
<#if !content.open><p>${say("network.closed")}</p></#if>
<#list content.choices>
<@layout.form "${here}/open">
<fieldset>
<legend>${say("network.which")}</legend>
<#items as choice>
<label class="tick"><input type="radio" name="host" value="${choice.host}"<#if choice.picked> checked</#if>> <span class="typed"><strong>${choice.host}</strong> ${choice.name}<#if choice.virtual> <@layout.badge "warn">${say("network.virtual")}</@layout.badge></#if></span></label>
</#items>
</fieldset>
<p class="advice">${say("network.firewall")}</p>
<p><button>${say("network.open")}</button></p>
</@layout.form>
<#else>
<p class="caution">${say("network.none")}</p>
</#list>
</@layout.card>
</#if>
<#if content.open><@layout.form "${here}/close"><p><button class="quiet">${say("network.close")}</button></p></@layout.form></#if>
</#if>
<#if content.open>
<@layout.card say("network.help")>
<ul><#list ["same", "firewall", "isolated", "fixed"] as cause><li>${say("network.help." + cause)}</li></#list></ul>
</@layout.card>
</#if>
<p class="advice">${say("network.folder")} <span class="typed">${content.folder}</span></p>
</@layout.page>
