<#import "../parts.ftlh" as parts>
<@parts.solution content/>
