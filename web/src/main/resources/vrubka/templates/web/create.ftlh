<#import "layout.ftlh" as layout>
<@layout.page>
<#include "start-course.ftlh">
<form method="post" action="${content.frame.here}/create" enctype="multipart/form-data">
<@layout.csrf/>
<p><label for="title">${say("create.name")}</label><input id="title" name="title" value="${content.title}" maxlength="200"></p>
<@layout.rosterField/>
<#list content.catalogue.parts as part>
<fieldset>
<legend>${part.title}</legend>
<#list part.types as type>
<label class="tick"><input type="checkbox" name="type" value="${type.name}"<#if type.picked> checked</#if>> <span>${type.title}<#if type.table??> <small>${say("create.table")}&nbsp;${type.table}</small></#if></span></label>
</#list>
</fieldset>
</#list>
<p class="advice">${say("create.advice")}</p>
<p><button>${say("create")}</button></p>
</form>
</@layout.page>
