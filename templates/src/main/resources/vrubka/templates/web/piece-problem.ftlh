<#import "../parts.ftlh" as parts>
<@parts.problem content.problem content.number/>
