<#-- The pieces of the pages on which a teacher makes, prints, marks and backs up assignments. -->
<#import "layout.ftlh" as layout>

<#macro page class="teacher"><@layout.page class=class scripts=["workshop.js"] styles=["workshop.css"]><#nested></@layout.page></#macro>

<#-- A form that starts long work. Sent twice, it starts it once. -->
<#macro form action upload=false>
<@layout.form action=action upload=upload><input type="hidden" name="once" value="${content.once}">
<#nested>
</@layout.form>
</#macro>

<#function typed name otherwise=""><#return content.typed(name)?has_content?then(content.typed(name), otherwise)></#function>

<#macro text name label otherwise="" numeric=false>
<p><label for="${name}">${label}</label><input id="${name}" name="${name}" value="${typed(name, otherwise)}" maxlength="200" autocomplete="off"<#if numeric> inputmode="decimal"</#if>></p>
</#macro>

<#-- Its words are the messages `choice.NAME` and `choice.NAME.VALUE`. -->
<#macro choice name values otherwise="">
<p><label for="${name}">${say("choice." + name)}</label><select id="${name}" name="${name}">
<#list values as value><option value="${value}"<#if value == typed(name, otherwise)> selected</#if>>${say("choice." + name + "." + value)}</option></#list>
</select></p>
</#macro>

<#macro tick name label><label class="tick"><input type="checkbox" name="${name}"<#if typed(name)?has_content> checked</#if>> <span>${label}</span></label></#macro>

<#-- The script refuses too large a choice before it is sent. -->
<#macro file name label megabytes multiple=false required=true accept="">
<p><label for="${name}">${label}</label><input id="${name}" name="${name}" type="file" data-megabytes="${megabytes?c}" data-too-large="${say("upload.limit")} ${megabytes?c} ${say("upload.megabytes")}"<#if accept?has_content> accept="${accept}"</#if><#if multiple> multiple</#if><#if required> required</#if>>
<small class="advice">${say("upload.limit")} ${megabytes?c}&nbsp;${say("upload.megabytes")}</small></p>
</#macro>

<#-- The first row is the headings. -->
<#macro table rows>
<#if rows?size gt 1>
<@layout.scroll content.frame.title><table class="told">
<thead><tr><#list rows[0] as heading><th scope="col">${heading}</th></#list></tr></thead>
<tbody><#list rows[1..] as row><tr><#list row as cell><#if cell?is_first><th scope="row">${cell}</th><#else><td>${cell}</td></#if></#list></tr></#list></tbody>
</table></@layout.scroll>
</#if>
</#macro>

<#-- The settings of variants that are seldom wanted, with the page's own. -->
<#macro more>
<details id="more"<#if (typed("printed") + typed("teams") + typed("seed"))?has_content> open</#if>>
<summary>${say("pick.more")}</summary>
<@tick "printed", say("pick.printed")/>
<div class="columns">
<#nested>
<@choice "language", ["ru", "en"], language/>
<@text "seed", say("pick.seed")/>
</div>
<p class="advice">${say("pick.seed.advice")}</p>
</details>
</#macro>

<#macro picker>
<#local top = content.picker.top>
<#list content.picker.parts as part>
<fieldset class="topic">
<legend>${part.title}</legend>
<div class="picks">
<#list part.types as type>
<div class="pick">
<label><img src="${top}/types/${type.address}/picture?lang=${language}" alt="" loading="lazy" width="220" height="130">
<span class="tick"><input type="checkbox" name="type" value="${type.name}"<#if type.picked> checked</#if>> <span>${type.title}</span></span></label>
<p><a class="sample" href="${top}/types/${type.address}" target="_blank">${say("pick.sample")}<span class="unseen">: ${type.title}</span></a><#if type.table??> <small>${say("create.table")}&nbsp;${type.table}</small></#if></p>
</div>
</#list>
</div>
</fieldset>
</#list>
<#list content.picker.broken><p class="caution">${say("pick.broken")} <#items as name>${name}<#sep>, </#items></p></#list>
<p class="advice">${say("pick.advice")} <a href="${top}/exercises" target="_blank">${say("menu.exercises")}</a></p>
</#macro>

<#macro send label>
<p class="actions send"><button>${label}</button> <span id="picked" data-label="${say("pick.count")}" aria-live="polite"></span></p>
</#macro>
