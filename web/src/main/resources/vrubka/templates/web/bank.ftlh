<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<@workshop.page>
<p>${say("bank.advice")}</p>
<@workshop.form content.frame.here>
<div class="columns">
<@workshop.text name="count" label=say("bank.count") otherwise="20" numeric=true/>
<@workshop.choice "form", ["check", "capacity", "mixed"]/>
<@workshop.choice "norms", ["course", "sp64-2023"]/>
</div>
<@workshop.more>
<@workshop.text name="limit" label=say("bank.limit") otherwise="2" numeric=true/>
</@workshop.more>
<h2>${say("pick.tasks")}</h2>
<@workshop.picker/>
<@workshop.send say("bank.send")/>
</@workshop.form>
</@workshop.page>
