<#import "../parts.ftlh" as parts>
<@parts.references content.editions/>
