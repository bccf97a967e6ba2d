<#-- The general feedback of a Cloze question. -->
<#import "parts.ftlh" as parts>
<@parts.solution solved/>
