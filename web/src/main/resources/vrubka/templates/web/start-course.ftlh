<#-- The first thing that an empty folder offers. -->
<#import "layout.ftlh" as layout>
<@layout.card say("start.title") "start-course">
<p>${say("start.course")}</p>
<@layout.form action=content.frame.root + "/teacher/course/start" upload=true>
<p><label for="course-title">${say("course.name")}</label><input id="course-title" name="title" value="${content.typed("title")}" maxlength="200" placeholder="${say("welcome.title")}"></p>
<p><label for="course-roster">${say("start.roster")}</label><input id="course-roster" name="roster" type="file" required aria-describedby="course-roster-advice"></p>
<p class="advice" id="course-roster-advice">${say("roster.advice")}</p>
<p><button>${say("start.go")}</button></p>
</@layout.form>
</@layout.card>
