<#import "layout.ftlh" as layout>
<#import "teacher-parts.ftlh" as parts>
<#assign home = content.frame.here top = content.frame.root + "/teacher">
<@layout.page class="wide" styles=["teacher.css"]>
<@layout.cautions content.warnings/>
<@parts.listNews content.news home + "/enrol"/>
<div class="tiles">
<@layout.card say("terms")>
<p id="terms">${content.terms}</p>
<p class="links"><a href="${home}/terms">${say("terms.edit")}</a> <a href="${home}/rubric">${say("rubric.title")}</a></p>
</@layout.card>
<@layout.card say("class.results")>
<p class="links"><a href="${home}/report">${say("class.report")}</a> <@parts.gradebooks home/></p>
<#include "defence-button.ftlh">
</@layout.card>
<#if content.lone><@parts.links content.local/></#if>
</div>
<h2 id="summary">${content.summary}</h2>
<@parts.classTable content.table/>
<#list content.withdrawn><p class="links">${say("class.withdrawn")} <#items as student><a href="${student.address}">${student.text}</a> </#items></p></#list>
<#if content.lone>
<@parts.enrol home + "/enrol"/>
<details>
<summary>${say("grow")}</summary>
<@layout.form top + "/course/grow">
<p class="advice">${say("grow.advice")}</p>
<p><label for="course-title">${say("course.name")}</label><input id="course-title" name="title" maxlength="200" placeholder="${say("welcome.title")}"></p>
<p><button>${say("grow.go")}</button></p>
</@layout.form>
</details>
</#if>
</@layout.page>
