<#import "layout.ftlh" as layout>
<@layout.page>
<h2>${say("feedback")} <small>${content.student}</small></h2>
${content.marks}
<p class="links"><a href="${content.solutions}">${say("see-solutions")}</a></p>
</@layout.page>
