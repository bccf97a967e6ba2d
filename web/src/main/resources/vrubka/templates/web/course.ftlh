<#import "layout.ftlh" as layout>
<#import "teacher-parts.ftlh" as parts>
<#assign top = content.frame.here>
<@layout.page class="wide" styles=["teacher.css"]>
<@layout.cautions content.warnings/>
<@parts.listNews content.news top + "/course/enrol"/>
<h2>${say("course.assignments")}</h2>
<#list content.assignments>
<div class="tiles assignments">
<#items as tile><article><h3><a class="typed" href="${tile.address}">${tile.title}</a></h3><#list tile.facts as fact><p class="advice">${fact}</p></#list></article></#items>
</div>
<#else>
<p>${say("course.nothing")}</p>
</#list>
<p class="actions"><a role="button" href="${top}/new">${say("course.new")}</a></p>
<div class="tiles">
<@parts.links content.local/>
<@layout.card say("course.gradebook")><p class="links"><@parts.gradebooks top + "/course"/> <a href="${top}/course/weights">${say("menu.weights")}</a></p></@layout.card>
</div>
<h2>${say("class.students")}</h2>
<@parts.classTable content.table/>
<details><summary>${say("course.how")}</summary><#list content.rules as rule><p class="advice">${rule}</p></#list></details>
<@parts.enrol top + "/course/enrol"/>
</@layout.page>
