<#-- The parts of work.ftlh that a save or a check may change. -->
<#import "layout.ftlh" as layout>
<#import "answers.ftlh" as answers>
<#import "standing.ftlh" as standing>
<div id="draft" data-base="${content.base}"></div>
<div id="notice"><@layout.notice/></div>
<div id="standing"><@standing.summary content.standing "#hand-in"/></div>
<div id="outlook"><@standing.outlook content.standing/></div>
<#list content.tasks as task>
<#list task.fields as field><div id="note-${task.number}-${field?counter}"><@answers.note field standing.counted(content.standing, task.number, field?counter)/></div></#list>
<div id="total-${task.number}"><@answers.total task/></div>
<div id="standing-${task.number}"><@standing.task content.standing task.number/></div>
<span id="checks-${task.number}"><@answers.checksLeft content/></span>
</#list>
