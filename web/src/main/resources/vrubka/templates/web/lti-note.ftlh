<#-- What a user of Moodle is told inside its frame. -->
<#import "layout.ftlh" as layout>
<@layout.page class="launch" styles=["lti.css"]>
<article>
<div id="note"><p class="typed">${content.text}</p></div>
<#if content.code??><p class="code" id="code">${content.code}</p></#if>
<#if content.teacher??><p><a role="button" href="${content.teacher}" target="_blank">${say("lti.teacher.open")}</a></p></#if>
<#if content.closes??><p><button id="close-frame" data-origin="${content.closes}">${say("lti.close")}</button></p></#if>
</article>
</@layout.page>
