<#import "layout.ftlh" as layout>
<@layout.page>
<#list content.pieces as piece>${piece}</#list>
</@layout.page>
