<#-- Whole in itself, since it is also a file in the teacher's folder. -->
<!DOCTYPE html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${content.title}</title>
<link rel="icon" href="data:,">
<style>
@page { size: A4; margin: 10mm; }
body { margin: 0; font: 10pt/1.3 "DejaVu Sans", Verdana, sans-serif; }
.card { display: inline-flex; box-sizing: border-box; width: 94mm; min-height: 45mm; padding: 2mm; border: 1px dashed #888; align-items: center; vertical-align: top; break-inside: avoid; overflow-wrap: anywhere; }
svg { flex: none; width: 38mm; height: 38mm; }
p { margin: 1mm 0; }
small, code { font-size: 7.5pt; }
</style>
</head>
<body>
<#list content.cards as card><#t>
<div class="card"><#t>
<svg viewBox="0 0 ${card.size} ${card.size}" role="img" aria-label="${say("cards.code")}" shape-rendering="crispEdges"><path stroke="#000" d="${card.code}"/></svg><#t>
<div><p><strong>${card.name}</strong><#if card.group??> <small>${card.group}</small></#if></p><p><small>${content.title}</small></p><p><code>${card.link}</code></p><p><small>${say("cards.advice")}</small></p></div><#t>
</div><#t>
</#list>
</body>
</html>
