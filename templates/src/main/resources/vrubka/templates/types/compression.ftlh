<p>
  ${say("statement.member")}
  <#if !given("N")>
    ${say("statement.capacity")}
  <#else>
    <#if open("d")>${say("statement.design")} ${say("statement.logs")}<#elseif open("b") || open("h")>${say("statement.design")} ${say("statement.sawn")}</#if>
    ${say("statement.check")}
  </#if>
</p>
<p>${say("statement.regime")} ${say("statement.method")}</p>
