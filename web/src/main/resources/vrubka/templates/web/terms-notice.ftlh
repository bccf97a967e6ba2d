<#-- What a student is told of their terms: the deadline, the rule for late work, the time left. -->

<#macro notice terms>
<#if terms.countdown??>
<#local clock = terms.countdown>
<p id="clock" class="clock" role="timer" data-seconds="${clock.seconds?c}" data-source="${content.frame.root}/s/${clock.token}/clock" data-over="${clock.over}">${clock.label} <strong>${clock.left}</strong></p>
<p class="advice">${clock.advice}</p>
<link rel="stylesheet" href="${content.frame.root}/static/countdown.css">
<script src="${content.frame.root}/static/countdown.js" defer></script>
</#if>
<#if terms.redealt??><p id="redealt" class="caution">${terms.redealt}</p></#if>
<#if terms.deadline??><p id="deadline">${say("deadline")} <strong>${terms.deadline}</strong></p></#if>
<#if terms.lateRule??><p id="late-rule" class="advice">${terms.lateRule} ${say("late.kept")}</p></#if>
<#if terms.caution??><p id="late-now" class="caution">${terms.caution}</p></#if>
</#macro>
