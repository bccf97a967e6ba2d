<#-- For the teacher's page about a homework, or about one of its students. The menu tells whether it can have a defence. -->
<#list content.frame.menu?filter(link -> link.address?matches(".*/teacher/a/[^/]+/defence")) as link>
<#assign one = content.frame.here?starts_with(link.address?remove_ending("defence") + "students/")>
<@layout.form link.address>
<p class="actions"><#if one><button name="student" value="${content.frame.here?keep_after_last("/")}" class="quiet">${say("defence.call.one")}</button><#else><button name="all" value="yes" class="quiet">${say("defence.call.class")}</button></#if></p>
</@layout.form>
</#list>
