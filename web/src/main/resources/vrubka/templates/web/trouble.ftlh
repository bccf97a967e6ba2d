<#import "layout.ftlh" as layout>
<@layout.page>
<p>${say("trouble.advice")}</p>
</@layout.page>
