<#import "layout.ftlh" as layout>
<@layout.page "teacher">
<div id="changed"><#list content.done as line><p class="typed">${line}</p></#list></div>
<@layout.cautions content.warnings/>
<p><a href="${content.frame.here}" role="button">${say("change.back")}</a></p>
</@layout.page>
