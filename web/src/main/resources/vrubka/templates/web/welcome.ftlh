<#import "layout.ftlh" as layout>
<@layout.page>
<p>${say("welcome")}</p>
<p class="links"><a href="${content.frame.root}/teacher">${say("sign-in.title")}</a></p>
</@layout.page>
