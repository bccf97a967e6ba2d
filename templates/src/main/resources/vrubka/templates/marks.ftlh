<#-- A marked task, step by step. -->
<#macro table task typed=say("feedback.typed")>
<div class="scroll" tabindex="0"><table class="marks">
  <thead><tr>
    <th scope="col"><span class="roomy">${say("feedback.step")}</span></th><th scope="col">${typed}</th><th scope="col">${say("feedback.right")}</th>
    <th scope="col">${say("feedback.status")}</th><th scope="col">${say("feedback.credit")}</th>
  </tr></thead>
  <#list task.steps as step>
  <tbody class="${step.status}">
  <tr>
    <th scope="row"><span<#if step.field.symbol?has_content> class="roomy"</#if>>${step.field.meaning}</span> <span class="symbol">${step.field.symbol}<#if step.field.unit?has_content>, ${step.field.unit}</#if></span></th>
    <td class="typed">${step.typed}</td><td>${step.right}</td>
    <td class="status">${say("status." + step.status)}</td><td class="symbol">${step.credit}</td>
  </tr>
  <#if step.hint?? || step.mistakes?has_content>
  <tr><td class="hint" colspan="5"><#list step.mistakes as mistake><strong>${mistake}.</strong> </#list>${step.hint!}</td></tr>
  </#if>
  </tbody>
  </#list>
</table></div>
</#macro>
