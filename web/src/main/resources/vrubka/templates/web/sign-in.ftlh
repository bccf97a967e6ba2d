<#import "layout.ftlh" as layout>
<@layout.page>
<form method="post" action="${content.frame.here}/sign-in">
<p><label for="secret">${say("sign-in.secret")}</label><input id="secret" name="secret" type="password" required autocomplete="current-password" aria-describedby="secret-advice"></p>
<p class="advice" id="secret-advice">${say("sign-in.advice")}</p>
<p><button>${say("sign-in")}</button></p>
</form>
</@layout.page>
