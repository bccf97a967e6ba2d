<#assign design = open("b") || open("h_bar") || open("layers")>
<p>${say("statement")} ${say(design?then("statement.design", "statement.check"))}</p>
<p>${say("statement.regime")} ${say("statement.method")} ${say("statement.plates")}</p>
