<#-- The pieces that every web page is made of. -->

<#macro page class="">
<#local frame = content.frame>
<!DOCTYPE html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${frame.title}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${frame.root}/static/web.css">
<#-- The number changes whenever a cached script would no longer fit the page. -->
<script src="${frame.root}/static/web.js?2" defer></script>
</head>
<body class="web ${class}">
<header>
<nav>
<#list frame.menu as link><a href="${link.address}"<#if link.address == frame.here> aria-current="page"</#if>>${link.text}</a></#list>
<a class="language" href="${frame.here}?lang=${say("other-language")}" lang="${say("other-language")}">${say("other-language.name")}</a>
</nav>
<h1>${frame.title}</h1>
</header>
<div id="notice" role="status"><@notice/></div>
<main>
<#nested>
</main>
</body>
</html>
</#macro>

<#macro notice>
<#if content.frame.notice??><#local notice = content.frame.notice><p class="${notice.trouble?then("trouble", "news")}">${notice.trouble?then("⚠", "✓")} ${notice.text}</p></#if>
</#macro>

<#macro csrf><input type="hidden" name="csrf" value="${content.csrf}"></#macro>

<#macro signOut>
<form method="post" action="${content.frame.root}/teacher/sign-out"><@csrf/><p><button class="quiet">${say("sign-out")}</button></p></form>
</#macro>

<#macro cautions texts><#list texts as text><p class="caution">${text}</p></#list></#macro>

<#macro rosterField id="roster">
<p><label for="${id}">${say("roster")}</label><input id="${id}" name="roster" type="file" required aria-describedby="${id}-advice"></p>
<p class="advice" id="${id}-advice">${say("roster.advice")}</p>
</#macro>
