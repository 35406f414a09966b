import { anyOf } from "../../../shared/text/strings.ts";

// What sites say in place of their content, matched against folded text.

export const SMALL_PRINT =
  /©|all rights reserved|cookie|privacy policy|terms of (?:use|service)|non-commercial use/i;

export const ADDRESSES_VISITOR = anyOf([
  /you|your|we|our|us|please|sorry|this (?:web ?)?(?:site|page|domain|server|service|check)/,
  /sie|ihre?\w{0,2}|wir|unser\w{0,2}|bitte|vous|votre|vos|nous|nos|notre|usted|tus?|nuestr\w{1,2}|voce|noss\w{1,2}|nostr\w|uw|je|onze/,
]);

export const ABOUT_ACCESS = anyOf([
  /browsers?|browsing|javascript|web ?sites?|sites?|apps?|pages?|servers?|ip|vpn|prox(?:y|ies)|network|requests?|devices?|scrap(?:ing|ers)|(?:ro)?bots?|captcha|automated/,
  /access\w{0,4}|blocked|accounts?|passwords?|(?:log|sign)(?:ged|ed|ging)?[ -]?(?:in|up|out)|subscri\w{2,6}|membership|trial|per (?:week|month)|journalism|readers|newsletters?/,
  /personal (?:data|information)|personali[sz]ed|consent|ads|advertising|tracking|inconvenience|maintenance/,
  /abo(?:s|nn\w{1,8})?|zugriff|zugang|werbung|webseite|navigateur|acces|suscri\w{2,8}|navegador|assin\w{1,6}|abbon\w{1,7}/,
]);

/** A page for an event that is still to come has nothing else to say. */
export const PROMISES_CONTENT = anyOf([
  /results?|scores?|winners?|will (?:appear|be (?:posted|published|announced|shown|updated))/,
]);

export const COMMENTS = anyOf([
  /comments?|commenting|leave a reply|join the (?:conversation|discussion)|kommentar\w{0,5}|commentaires?|comenta(?:r|rios?)|commenti/,
]);

/** Parts of a page that may be closed while its text is not. */
export const SIDE_FEATURE = anyOf([
  /videos?|audio|listen|podcasts?|to (?:save|bookmark|follow|vote|download|print)|saved (?:items|articles|stories)/,
]);

export const CHALLENGE = anyOf([
  /just a moment|attention required|(?:checking|verifying) (?:your (?:browser|connection|device)|if the site connection|the connection)|one more step/,
  /(?:verif\w{1,5}|whether|confirm|prove|know|sure|ensure|think) (?:to us )?(?:that )?you(?: are|'re| were| might be) (?:a |not a )?(?:human|robot|bot|real person)/,
  /are you (?:a )?(?:human|robot|bot)|(?:i'm|i am) not a robot|robot or human|(?:robot|bot|security|browser) (?:check(?:point)?|verification|challenge)/,
  /human verification|press (?:and|&) hold|(?:solve|complete|enter) (?:the|this) captcha|^captcha|enter the characters you see/,
  /unusual (?:traffic|activity)|automated (?:access|requests|queries|traffic)|pardon our interruption|ddos[- ](?:protection|guard)/,
  /access (?:to this page )?(?:has been |is |was )?(?:denied|blocked)|you(?: have|'ve) been blocked|(?:request|requested url|ip(?: address)?) (?:has been |was |is )?(?:unsuccessful|blocked|rejected|banned)/,
  /enable (?:javascript and cookies to continue|js and disable any ad blocker)|too many requests/,
  /you(?: are|'re) (?:now )?in (?:line|(?:the|a) queue)|waiting room/,
  /安全验证|人机验证|ロボットではありません|(?:вы|я) не робот|non sei un robot|nao e um robo|geen robot/,
  /zugriff verweigert|kein roboter|acces refuse|pas un robot|acceso denegado|no eres un robot/,
]);

export const NOT_FOUND = anyOf([
  /^(?:error |http )?404(?: error)?(?=$|\s?[-–—|:.!]| page| not)|(?:error|fehler|erreur|erro|errore|blad|oshibka|ошибка):? 404(?! (?!page\b|not\b)[a-z]{3})|(?<=[-–—|:] )404$/,
  /^not found|(?:404|page|file|article|content|product|item|thread|topic|post|document|resource|url|story|user|video)\W{1,3}(?:was |is )?not found/,
  /(?:page|article|content|story|url|listing|product|item|video|post(?:ing)?|file|link|profile)(?: that)?(?: you(?:'re| are| were|'ve| have)? (?:looking for|after|requested|trying to \w{2,10})(?: \w{1,10}){0,3})? (?:(?:could|can) ?(?:not|n't|'t) be (?:found|located)|(?:does ?not|doesn't|no longer) exists?|(?:is ?not|isn't|is no longer) (?:available|here)|(?:has|may have|might have) (?:either )?(?:been (?:moved|removed|deleted)|expired)|is (?:missing|unavailable))/,
  /(?:can't|cannot|couldn't|could not|unable to) (?:seem to )?(?:find|locate) (?:(?:the|that|this) (?:requested )?(?:page|article|url|account|user|post)|what you(?:'re| are| were) (?:looking for|after))/,
  /^nothing (?:was )?found|no such (?:page|file|article)/,
  /seite (?:wurde |konnte )?(?:leider )?nicht gefunden|seite existiert (?:leider )?nicht|page (?:est )?(?:introuvable|non trouvee)|page (?:demandee )?n'existe (?:pas|plus)/,
  /pagina (?:que \w{3,12} )?(?:no encontrada|nao (?:foi )?encontrada|non trovata|niet gevonden|no existe)|nie znalez\w{4,5} strony|strona nie (?:istnieje|zostala znaleziona)/,
  /nao (?:foi possivel encontrar|encontramos)|no (?:hemos podido|pudimos|podemos) encontrar|(?:impossible de|n'avons pas pu) trouver|non (?:abbiamo|riusciamo a) trova\w{2}/,
  /sayfa bulunamadi|sidan (?:kunde inte hittas|hittades inte)|stranka nenalezena|страница не наидена|страница не существует/,
  /ページが見つかりません|(?:ページ|url|記事)は存在しません|見つかりませんでした|页面不存在|页面未找到|找不到(?:该)?(?:页面|网页|網頁)|페이지를 찾을 수 없/,
]);

/** A host with no site behind it, or a look-up that found nothing. A real page might say these in passing. */
export const PLACEHOLDER = anyOf([
  /(?:domain(?: name)?|website) (?:is for sale|may be for sale|has expired|is parked)|buy this domain|domain parking|(?:page|site) is parked/,
  /^welcome to nginx|apache2? \w{0,8} ?default page|^it works!|^iis windows server|default web ?(?:site )?page/,
  /^(?:this )?(?:account|site|website|blog|store) (?:has been |is )?(?:suspended|deactivated|archived|(?:currently )?unavailable)/,
  /(?:site|website|page|service) (?:is )?(?:currently |temporarily )?(?:under (?:construction|maintenance)|down for|offline|unavailable)|(?:performing|undergoing) (?:\w{1,12} ){0,2}maintenance|we'll be (?:right )?back|experiencing technical difficulties/,
  /not (?:automatically )?redirected|no (?:results|matches) (?:were )?(?:found )?for(?= ["'])|^could not find|^no such/,
]);

/** What a server prints when its own code fails. */
export const CRASH = anyOf([
  /^server error in|unhandled exception occurred|^(?:fatal|parse) error:|^traceback \(most recent|^whitelabel error page|client-side exception has occurred|^an unhandled error has occurred/,
  /^error establishing a database connection|^database (?:connection )?error|critical error on this website/,
]);

export const API_ERROR = anyOf([
  /not found|no data|unauthori[sz]ed|forbidden|access ?denied|invalid|api ?key|access (?:key|token)/,
  /rate limit|limit (?:reached|exceeded)|exceeded|quota|threshold|too many requests|calls? (?:frequency|per)/,
]);

export const REGION_BLOCK = anyOf([
  /(?:not |un|isn't )(?:currently )?(?:available|accessible) (?:to (?:visitors|users|readers) )?(?:in|from) (?:your|most european|the eu|europe)/,
  /unavailable (?:for|due to) legal reasons|european economic area|only (?:works|available) in(?:side)? the|geo-?(?:blocked|restricted)/,
  /in (?:ihrem|deinem) land nicht|pas disponible dans votre (?:pays|region)|no esta disponible en (?:tu|su) (?:pais|region)/,
]);

/** The heading of a page that only asks a visitor to agree to, confirm or switch off something. */
export const CONSENT_GATE = anyOf([
  /^before you continue|^(?:cookie )?consent$|privacy gate(?:way)?|are you (?:over|at least|of legal)|^age (?:verification|gate)$|verify your age|ad ?blocker detected/,
  /^bevor sie (?:zu \w{1,20} weitergehen|fortfahren)|^avant de continuer|^antes de continuar|^prima di continuare/,
]);

export const CONSENT = anyOf([
  /(?:accept|reject) all|consent|(?:disable|turn off) your ad ?blocker/,
  /zustimm\w{2,3}|einwillig\w{2,3}|tout accepter|consentement|consentim(?:ie|e)nto|consenso|toestemming/,
]);

/** A whole title or heading that says only that something broke. */
export const ERROR_HEADING =
  /^(?:oops\W{0,3})?(?:(?:an? |server |application |internal server |unexpected )?error(?: page| message| \d{3}| (?:has )?occurred)?|something went wrong|service (?:temporarily )?unavailable|(?:site |down for |under )maintenance|bad gateway|(?:403 )?forbidden|fehler|erreur)\W{0,3}$/;

export const LOGIN = anyOf([
  /log ?[io]n|log-in|sign[ -]?(?:in|on)|authenticat\w{1,3}|authori[sz]ation required|members? (?:area|only)/,
  /anmeld(?:en|ung)|einloggen|connexion|connectez-vous|se connecter|identifiez-vous|iniciar? sesion|ingresar|entrar|accedi|inloggen|logga in/,
  /zaloguj|logowanie|giris yap|prihlaseni|воити|вход|авторизация|ログイン|登录|登入|로그인/,
]);

export const SIGN_UP = /^(?:sign ?up|join|register|create (?:an |your )?account)\b/;

export const LOGIN_DEMAND = anyOf([
  /(?:log|sign)[ -]?in (?:is )?required|(?:must|need to|have to) (?:be )?(?:log|sign)(?:ged|ed)?[ -]?in(?!(?: or \w{2,8})? to (?:post|reply|leave|vote|rate|save))/,
  /(?:(?:log|sign)[ -]?in|sign up|join|register)(?: \w{1,10}){0,5} (?:to|and) (?:continue|(?:view|see|access)(?= (?:th|your|full|more|all|it\b)|\W{0,2}$))/,
  /(?:registered|authenticated) and (?:logged|signed) in|(?:log|sign) in again|session (?:has )?(?:expired|timed out)|password[ -]protected/,
  /(?:group|account|profile|page|site|blog|board|video) is private|^you need (?:access|permission)|you (?:do not|don't) have (?:permission|access)/,
]);

export const PAYWALL = anyOf([
  /to (?:read|view|access|unlock) (?:the |this )?(?:full|entire|rest of (?:the|this)) (?:story|article|post|report)/,
  /(?:subscribe|subscription|register|sign (?:in|up)|log ?in|join|upgrade|pay|account|member)[^.!?]{0,50} to (?:(?:continue|keep) reading|read on|read (?:this|the rest)|unlock(?! (?:\w{1,10} ){0,3}(?:archive|features|benefits)))|(?:subscribe|upgrade)[^.!?]{0,30} to continue$/,
  /^continue reading (?:your|this) (?:article|story) with|(?:continue|keep) reading[^.!?]{0,50}(?:subscri\w{2,6}|membership|trial)|subscri(?:be|ber) to read|this is an? (?:premium|subscriber|members?)(?:[ -]only)? (?:article|story|post)|unlock this (?:article|story|post)/,
  /(?:article|story|content|post|page|report) is (?:only |exclusively )?(?:available |reserved |exclusive )?(?:only |exclusively )?(?:for|to) (?:our )?(?:paid |paying |premium |registered )?(?:subscribers|members)/,
  /^the rest of this (?:article|story|post|report) is|^(?:for )?subscribers?[ -]only|subscription (?:is )?required|(?:reached|used)[^.!?]{0,30}(?:article limit|free (?:articles|stories))/,
  /lesen sie (?:jetzt )?weiter|(?:mochten|wollen)(?: sie)? weiterlesen|(?:jetzt )?weiterlesen mit|um (?:diesen artikel )?weiterzulesen|(?:exklusiv|nur) fur abonnenten/,
  /reservee? (?:aux|a nos) abonne(?:s|·es)|abonnez-vous pour (?:lire|continuer)|pour lire la suite|il vous reste [\d.,]{1,6} ?% /,
  /(?:exclusivo|solo) para (?:suscriptores|assinantes)|suscribete para (?:seguir|continuar|leer)|assine para (?:continuar|ler)/,
  /riservato agli abbonati|abbonati per (?:continuare|leggere (?:questo|l'|tutto l'))|(?:alleen|exclusief) voor abonnees|lees verder met|artikeln ar last|for att lasa (?:hela|vidare)|tylko dla (?:prenumeratorow|subskrybentow)/,
  /この記事は(?:有料)?会員限定|この記事は有料|続きを読むには|付费阅读|订阅后继续阅读|только для подписчиков/,
]);

const PERIOD =
  /week|wk|month|mo|year|woche|monat|semaine|mois|mes|mese|semana|maand|mnd|maned|manad|miesiac/;

/** Selling a subscription, which a free page may do too. */
export const OFFER = anyOf([
  /(?<!un)subscri(?:bers?|ptions?|bed)|subscribe(?! to (?:our|the) (?:\w{1,12} )?(?:newsletter|channel|feed|podcast))|(?:already|become) a member|(?:unlimited|full|digital) access|free trial|cancel any ?time|premium (?:account|plan)/,
  /\w{0,10}abo|abon(?:n\w{1,8}|e|ado)|suscri\w{2,8}|assin(?:e|ante|atura)|abbon\w{1,7}|prenumer\w{2,8}|subskryb\w{2,6}|подписк|有料会員|订阅|구독/,
  String.raw`(?:[$€£] ?\d[\d.,]{0,6}|\d[\d.,]{0,6} ?(?:[$€£]|kr|zl|chf|eur(?:os?)?))(?: ?/ ?| (?:a|per|pro|par|al|por|im|i|for(?: the first)? \d{1,2}) )(?:${PERIOD.source})s?`,
]);

/** A few words that trail off, in any language. */
export const LOADING = /^[^.!?\d]{3,40}(?:…|\.{3})$/;

export const SCRIPT_NOTICE = anyOf([
  /javascript|enable (?:js|scripts)|(?:your|supported|modern) browser|^(?:loading|please wait|redirecting|skip to)/,
]);
