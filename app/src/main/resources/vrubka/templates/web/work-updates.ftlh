<#-- The parts of work.ftlh that a save or a check may change. -->
<#import "layout.ftlh" as layout>
<#import "answers.ftlh" as answers>
<div id="notice"><@layout.notice/></div>
<#list content.tasks as task>
<#list task.fields as field><div id="note-${task.number}-${field?counter}"><@answers.note field/></div></#list>
<div id="total-${task.number}"><@answers.total task/></div>
<span id="checks-${task.number}"><@answers.checksLeft content/></span>
</#list>
