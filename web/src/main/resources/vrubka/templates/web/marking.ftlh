<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<#macro row scope>
<tr><th scope="row">${scope.typeset}</th>
<#list ["weight", "tolerance"] as what><td><input name="${what}:${scope.key}" value="${workshop.typed(what + ":" + scope.key)}" inputmode="decimal" autocomplete="off" aria-label="${say("marking.column." + what)}: ${scope.name}"<#if what == "weight"> placeholder="1"</#if>></td></#list></tr>
</#macro>
<#macro rows heading scopes>
<table class="scopes">
<thead><tr><th scope="col">${heading}</th><th scope="col">${say("marking.column.weight")}</th><th scope="col">${say("marking.column.tolerance")}</th></tr></thead>
<tbody><#list scopes as scope><@row scope/></#list></tbody>
</table>
</#macro>
<#macro scale kind>
<label class="tick"><input type="radio" name="scale" value="${kind}"<#if workshop.typed("scale") == kind> checked</#if>> <span>${say("marking.scale." + kind)}</span></label>
<div class="columns bounds"><#list 1..3 as n><@workshop.text name=kind + "-" + n label=say("marking." + kind + "-" + n) numeric=true/></#list></div>
</#macro>
<#function isSet scopes><#return scopes?filter(scope -> (workshop.typed("weight:" + scope.key) + workshop.typed("tolerance:" + scope.key))?has_content)?size gt 0></#function>
<@workshop.page>
<@workshop.form content.frame.here>
<p class="advice">${say("marking.advice")}</p>
<@layout.card say("marking.answers")>
<div class="columns">
<@workshop.text name="tolerance" label=say("marking.tolerance") numeric=true/>
<@workshop.text name="follow-through" label=say("marking.follow-through") numeric=true/>
</div>
<@workshop.tick "own-data", say("marking.own-data")/>
</@layout.card>
<article><fieldset><legend><h2>${say("marking.scale")}</h2></legend>
<@scale "percent"/>
<@scale "errors"/>
</fieldset></article>
<@layout.card say("marking.weights")>
<p class="advice">${say("marking.weights.advice")}</p>
<@rows say("marking.task"), content.tasks?map(each -> each.task)/>
<#list content.tasks as each>
<details<#if isSet(each.steps)> open</#if>><summary>${say("marking.steps")} ${each.task.name}</summary><@rows say("marking.step"), each.steps/></details>
</#list>
<#if content.others?has_content><@rows say("marking.others"), content.others/></#if>
</@layout.card>
<@layout.card say("marking.accept")>
<details<#if content.mistakes?filter(mistake -> workshop.typed("accept:" + mistake.key)?has_content)?size gt 0> open</#if>><summary>${say("marking.accept.advice")}</summary>
<#list content.mistakes as mistake><@workshop.tick "accept:" + mistake.key, mistake.typeset/></#list>
</details>
</@layout.card>
<p class="actions send"><button>${say("marking.preview")}</button></p>
</@workshop.form>
</@workshop.page>
