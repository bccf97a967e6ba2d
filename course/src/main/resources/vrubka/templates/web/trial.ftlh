<#-- The trial of an exercise file. By its generator's name a later trial knows that it may replace the page. -->
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="${language}">
<head>
<meta charset="utf-8"/>
<meta name="generator" content="vrubka try"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${say("page")}</title>
<style>
${content.styles}
</style>
</head>
<body>
<header><h1>${content.title}</h1><p>${say("page")}. ${say("page.private")}</p></header>
<#include "trial-body.ftlh">
</body>
</html>
