<#import "layout.ftlh" as layout>
<#import "workshop.ftlh" as workshop>
<@workshop.page>
<@layout.card say("backup.make")>
<p>${say("backup.advice")}</p>
<@workshop.form content.frame.here><p><button>${say("backup.send")}</button></p></@workshop.form>
</@layout.card>
<@layout.card say("restore.title")>
<p>${say("restore.advice")}</p>
<@workshop.form action=content.frame.here upload=true>
<input type="hidden" name="restore" value="on">
<@workshop.file name="zip" label=say("restore.file") megabytes=content.megabytes accept=".zip"/>
<p><button class="quiet">${say("restore.send")}</button></p>
</@workshop.form>
</@layout.card>
</@workshop.page>
