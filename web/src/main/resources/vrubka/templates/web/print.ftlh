<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<#macro paper name><div class="paper"><button name="paper" value="${name}" class="quiet">${say("print.file." + name)}</button> <span class="advice">${say("print.about." + name)}</span></div></#macro>
<@workshop.page>
<@workshop.form content.frame.here>
<#assign whom = workshop.typed("whom")>
<div class="columns">
<p><label for="whom">${say("print.whom")}</label><select id="whom" name="whom">
<option value="">${say("print.all")}</option>
<#list content.groups><optgroup label="${say("print.groups")}"><#items as group><option value="group:${group}"<#if whom == "group:" + group> selected</#if>>${group}</option></#items></optgroup></#list>
<optgroup label="${say("print.students")}"><#list content.students as student><option value="student:${student.key}"<#if whom == "student:" + student.key> selected</#if>>${student.name}</option></#list></optgroup>
</select></p>
<@workshop.choice "tables", ["sheet", "handout"]/>
</div>
<@layout.card say("print.for-students")>
<#list ["sheets", "variants", "tables"] as name><@paper name/></#list>
</@layout.card>
<@layout.card say("print.for-teacher")>
<#list ["key", "solutions"] as name><@paper name/></#list>
</@layout.card>
</@workshop.form>
<@layout.card say("print.paper")>
<div class="paper"><a role="button" class="quiet" href="${content.frame.here?keep_before_last("/")}/paper.xlsx" download>${say("print.paper.download")}</a> <span class="advice">${say("print.paper.advice")}</span></div>
</@layout.card>
</@workshop.page>
