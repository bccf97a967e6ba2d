<#-- The pieces that every web page is made of. -->

<#-- A page is narrow unless its class is "teacher" or "wide". Scripts and styles are names of files under static/. -->
<#macro page class="" scripts=[] styles=[]>
<#local frame = content.frame>
<!DOCTYPE html>
<html lang="${language}" data-theme="light">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${frame.title}</title>
<link rel="icon" href="data:,">
<#-- The number changes whenever a cached file would no longer fit the page. -->
<#list ["web.css"] + styles as name><link rel="stylesheet" href="${frame.root}/static/${name}?3"></#list>
<#list ["web.js", "reading.js", "framed.js"] + scripts as name><script src="${frame.root}/static/${name}?3" defer></script></#list>
</head>
<body class="web ${class}">
<header>
<div class="masthead">
<h1>${frame.title}</h1>
<a id="new-window" href="${frame.here}" target="_blank" hidden>${say("lti.new-window")}</a>
<a class="language" href="${frame.here}?lang=${say("other-language")}" lang="${say("other-language")}">${say("other-language.name")}</a>
<#if content.csrf??><form method="post" action="${frame.root}/teacher/sign-out"><@csrf/><button>${say("sign-out")}</button></form></#if>
</div>
<#list frame.menu>
<nav class="menu"><#items as link><a href="${link.address}"<#if link.address == frame.here> aria-current="page"</#if>>${link.text}</a></#items></nav>
</#list>
</header>
<div id="notice" role="status"><@notice/></div>
<main>
<#if frame.banner??><p class="caution" id="banner">${frame.banner.text} <a href="${frame.banner.link.address}">${frame.banner.link.text}</a></p></#if>
<#nested>
</main>
</body>
</html>
</#macro>

<#macro notice>
<#if content.frame.notice??><#local notice = content.frame.notice><p class="${notice.trouble?then("trouble", "news")}">${notice.trouble?then("⚠", "✓")} ${notice.text}</p></#if>
</#macro>

<#macro csrf><input type="hidden" name="csrf" value="${content.csrf}"></#macro>

<#-- A teacher's form. Under `ask`, a route that can ask first does so. -->
<#macro form action upload=false ask=false>
<form method="post" action="${action}"<#if upload> enctype="multipart/form-data"</#if>><@csrf/><#if ask><input type="hidden" name="ask" value="1"></#if>
<#nested>
</form>
</#macro>

<#macro card title id="">
<article<#if id?has_content> id="${id}"</#if>>
<h2>${title}</h2>
<#nested>
</article>
</#macro>

<#-- A table that may be wider than the screen, and is then scrolled by the keyboard too. -->
<#macro scroll label><div class="scroll" role="region" aria-label="${label}" tabindex="0"><#nested></div></#macro>

<#-- The tone is "good", "warn", "bad" or none. -->
<#macro badge tone=""><span class="badge ${tone}"><#nested></span></#macro>

<#macro cautions texts><#list texts as text><p class="caution">${text}</p></#list></#macro>

<#macro rosterField id="roster">
<p><label for="${id}">${say("roster")}</label><input id="${id}" name="roster" type="file" required aria-describedby="${id}-advice"></p>
<p class="advice" id="${id}-advice">${say("roster.advice")}</p>
</#macro>
