<#-- The parts of work.ftlh and work-overview.ftlh that a save or a check may change. -->
<#import "layout.ftlh" as layout>
<#import "answers.ftlh" as answers>
<#import "desk.ftlh" as desks>
<#import "standing.ftlh" as standing>
<div id="draft" data-base="${content.base}" data-tasks="${content.taskIds}"></div>
<div id="notice"><@layout.notice/></div>
<div id="standing"><@desks.summary content/></div>
<div id="outlook"><@standing.outlook content.standing/></div>
<#list content.tasks as task>
<#list task.fields as field><div id="note-${task.number}-${field?counter}"><@answers.note field standing.counted(content.standing, task.number, field?counter)/></div></#list>
<div id="total-${task.number}"><@answers.total task/></div>
</#list>
<#list content.states as task>
<div id="state-${task.number}"><@desks.state task/></div>
<div id="standing-${task.number}"><@standing.task content.standing task.number/></div>
<span id="checks-${task.number}"><@desks.checksLeft task/></span>
</#list>
