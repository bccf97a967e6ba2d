<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<@workshop.page>
<@layout.card say("export.grades")>
<@workshop.form action=content.frame.here upload=true>
<div class="columns">
<@workshop.choice "grade", ["", "percent", "mark", "maximum"]/>
<@workshop.text name="maximum" label=say("export.maximum") numeric=true/>
</div>
<@workshop.file name="worksheet" label=say("export.worksheet") megabytes=5 required=false/>
<p class="advice">${say("export.worksheet.advice")}</p>
<p><button>${say("export.send")}</button></p>
</@workshop.form>
</@layout.card>
<@layout.card say("bank.title")>
<p>${say("bank.advice")}</p>
<p><a role="button" class="quiet" id="bank" href="${content.bank}">${say("export.bank")}</a></p>
</@layout.card>
</@workshop.page>
