<#import "../marks.ftlh" as marks>
<@marks.table content say("dossier.answer")/>
