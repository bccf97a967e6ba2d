<#-- The registered Moodle sites, and the two ways to register one. -->
<#import "layout.ftlh" as layout>

<#macro copy id label value><p><label for="${id}">${label}</label><input id="${id}" value="${value}" readonly></p></#macro>

<#macro field name required=true>
<p><label for="${name}">${say("lti.field." + name)}</label><input id="${name}" name="${name}" value="${content.registration.typed(name)}" autocomplete="off" autocapitalize="off" spellcheck="false"<#if required> required</#if>></p>
</#macro>

<#macro card>
<#local here = content.frame.here ours = content.registration byHand = ours.typed("issuer")?has_content>
<@layout.card say("lti.sites") "sites">
<#list content.sites as site>
<@layout.form "${here}/remove">
<p class="actions"><span class="typed"><b>${site.issuer}</b><br><span class="advice">${site.ids}</span></span>
<button class="quiet small danger" name="platform" value="${site.id}">${say("lti.remove")}</button></p>
</@layout.form>
<#else>
<p>${say("lti.intro")}</p>
</#list>
<#if !content.secure><p class="caution">${say("lti.insecure")}</p></#if>

<details<#if !byHand && (ours.invitation?? || ours.typed("site")?has_content || !content.sites?has_content)> open</#if>><summary>${say("lti.dynamic")}</summary>
<#if ours.invitation??>
<@copy "invitation" say("lti.invitation") ours.invitation.url/>
<p>${ours.invitation.advice}</p>
</#if>
<@layout.form "${here}/invite"><@field "site"/><p><button<#if ours.invitation??> class="quiet"</#if>>${say("lti.invite")}</button></p></@layout.form>
<p class="advice">${say("lti.dynamic.advice")}</p>
</details>

<details<#if byHand> open</#if>><summary>${say("lti.by-hand")}</summary>
<p>${say("lti.by-hand.give")}</p>
<@copy "launch-url" say("lti.url.launch") ours.launch/>
<@copy "login-url" say("lti.url.login") ours.login/>
<@copy "keys-url" say("lti.url.keys") ours.keys/>
<p><label for="pem">${say("lti.pem")}</label><textarea id="pem" rows="9" readonly>${ours.pem}</textarea></p>
<p>${say("lti.by-hand.options")}</p>
<p>${say("lti.by-hand.take")}</p>
<@layout.form "${here}/register">
<div class="columns"><@field "issuer"/><@field "client"/><@field "deployment"/></div>
<p class="advice">${say("lti.usual-urls")}</p>
<div class="columns"><@field "certs" false/><@field "token" false/><@field "auth" false/></div>
<p><button>${say("lti.register")}</button></p>
</@layout.form>
</details>
</@layout.card>
</#macro>
