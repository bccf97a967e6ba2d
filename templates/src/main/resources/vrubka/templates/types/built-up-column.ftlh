<p>${say("statement")} ${say(open("n_c")?then("statement.design", "statement.check"))}</p>
<p>${say("statement.method")}<#if word("scheme") != "pack"> ${say("statement." + word("scheme"))}</#if></p>
