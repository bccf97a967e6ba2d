<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<@workshop.page>
<#if content.needsList>
<#include "start-course.ftlh">
<#-- Folded, or its button would stand under the course's form. A refused form comes back open. -->
<details id="lone"<#if workshop.typed("once")?has_content> open</#if>><summary>${say("start.lone")}</summary><@assignment/></details>
<#else>
<@assignment/>
</#if>
</@workshop.page>

<#macro assignment>
<@workshop.form action=content.picker.top + "/new" upload=true>
<@workshop.text "title" say("create.name")/>
<#if content.keptList??>
<p><label for="roster">${say("new.kept-list")} <b class="typed">${content.keptList}</b>. ${say("new.other-list")}</label><input id="roster" name="roster" type="file"></p>
<#elseif content.needsList>
<@layout.rosterField/>
</#if>
<div class="columns">
<@workshop.choice "form", ["check", "capacity", "design", "mixed"]/>
<@workshop.choice "norms", ["course", "sp64-2023"]/>
</div>
<@workshop.more>
<@workshop.choice "teams", ["", "2", "3", "4", "5", "roster"]/>
</@workshop.more>
<h2>${say("pick.tasks")}</h2>
<p class="advice">${say("create.advice")}</p>
<@workshop.picker/>
<@workshop.send say("create")/>
</@workshop.form>
</#macro>
