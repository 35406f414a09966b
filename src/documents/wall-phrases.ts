import { anyOf } from "../text/strings.ts";

// What sites say in place of their content, matched against folded text.

export const CHALLENGE = anyOf([
  /just a moment|attention required|checking (?:your browser|if the site connection)|one more step/,
  /(?:verif\w{1,5}|confirm|prove|know|make sure|ensure|sure) (?:to us )?(?:that )?you(?: are|'re) (?:a |not a )?(?:human|robot|bot|real person)/,
  /are you (?:a )?(?:human|robot|bot)|(?:i'm|i am) not a robot|robot or human|(?:robot|bot|security|browser) (?:check|verification)/,
  /human verification|press (?:and|&) hold|(?:solve|complete|enter) the captcha|^captcha|enter the characters you see/,
  /unusual (?:traffic|activity)|automated (?:access|requests|queries|traffic)|pardon our interruption|ddos[- ](?:protection|guard)/,
  /access (?:to this page )?(?:has been |is |was )?(?:denied|blocked)|you(?: have|'ve) been blocked|request (?:unsuccessful|blocked|rejected)/,
  /enable (?:javascript and cookies to continue|js and disable any ad blocker)|too many requests/,
  /zugriff verweigert|kein roboter|acces refuse|pas un robot|acceso denegado|no eres un robot/,
]);

export const NOT_FOUND = anyOf([
  /^(?:error |http )?404(?: error)?(?=$|\s?[-–—|:.!]| page| not)|(?:error|fehler|erreur|erro|errore|blad|oshibka|ошибка):? 404|(?<=[-–—|:] )404$/,
  /^not found|(?:404|page|file|article|content|product|item|thread|topic|post|document|resource|url|story|user|video)\W{1,3}(?:was |is )?not found/,
  /(?:page|article|content|story|url|listing|product)(?: that)?(?: you(?:'re| are| were|'ve| have)? (?:looking for|requested|trying to \w{2,10}))? (?:(?:could|can) ?(?:not|n't|'t) be (?:found|located)|(?:does ?not|doesn't|no longer) exists?|(?:is ?not|isn't|is no longer) (?:available|here)|(?:has|may have) been (?:moved|removed|deleted)|is (?:missing|unavailable))/,
  /(?:can't|cannot|couldn't|could not|unable to) (?:seem to )?(?:find|locate) (?:the|that|this) (?:requested )?(?:page|article|url)/,
  /^nothing (?:was )?found|no such (?:page|file|article)|domain (?:name )?(?:is|may be) for sale/,
  /seite (?:wurde |konnte )?(?:leider )?nicht gefunden|seite existiert (?:leider )?nicht|page (?:est )?(?:introuvable|non trouvee)|page (?:demandee )?n'existe (?:pas|plus)/,
  /pagina (?:no encontrada|nao (?:foi )?encontrada|non trovata|niet gevonden|no existe)|nie znaleziono strony|strona nie (?:istnieje|zostala znaleziona)/,
  /sayfa bulunamadi|sidan (?:kunde inte hittas|hittades inte)|stranka nenalezena|страница не наидена|страница не существует/,
  /ページが見つかりません|見つかりませんでした|页面不存在|页面未找到|找不到(?:该)?(?:页面|网页|網頁)|페이지를 찾을 수 없/,
]);

/** A whole title or heading that says only that something broke. */
export const ERROR_HEADING =
  /^(?:oops\W{0,3})?(?:(?:an? |server |application |internal server |unexpected )?error(?: page| message| \d{3}| (?:has )?occurred)?|something went wrong|service (?:temporarily )?unavailable|(?:site |down for |under )maintenance|bad gateway|(?:403 )?forbidden|fehler|erreur)\W{0,3}$/;

export const LOGIN = anyOf([
  /log ?[io]n|log-in|sign[ -]?(?:in|on)|authenticat\w{1,3}|authori[sz]ation required|members? (?:area|only)/,
  /anmeld(?:en|ung)|einloggen|connexion|connectez-vous|se connecter|identifiez-vous|iniciar? sesion|ingresar|entrar|accedi|inloggen|logga in/,
  /zaloguj|logowanie|giris yap|prihlaseni|воити|вход|авторизация|ログイン|登录|登入|로그인/,
]);

export const LOGIN_DEMAND = anyOf([
  /(?:log|sign)[ -]?in (?:is )?required|(?:must|need to|have to) (?:be )?(?:log|sign)(?:ged|ed)?[ -]?in(?! to (?:post|comment|reply|leave|vote|rate|save))/,
  /(?:log|sign)[ -]?in(?: or \w{2,8}(?: \w{1,8}){0,2})? to (?:continue|view|see|access)(?! comments)/,
]);

export const PAYWALL = anyOf([
  /to (?:read|view|access|unlock) (?:the|this) (?:full|entire|rest of (?:the|this)) (?:story|article|post|report)/,
  /(?:subscribe|subscription|register|sign (?:in|up)|log ?in|join|upgrade|pay|account|member)[^.!?]{0,50} to (?:(?:continue|keep) reading|read on|read (?:this|the rest)|unlock|continue$)/,
  /(?:continue|keep) reading[^.!?]{0,50}(?:subscri\w{2,6}|membership|trial)|subscribe to read|unlock this (?:article|story|post)/,
  /(?:article|story|content|post|page|report) is (?:only |exclusively )?(?:available |reserved |exclusive )?(?:only |exclusively )?(?:for|to) (?:our )?(?:paid |paying |premium |registered )?(?:subscribers|members)/,
  /^(?:for )?subscribers?[ -]only|subscription (?:is )?required|(?:reached|used)[^.!?]{0,30}(?:article limit|free (?:articles|stories))/,
  /lesen sie (?:jetzt )?weiter|(?:jetzt )?weiterlesen mit|um (?:diesen artikel )?weiterzulesen|(?:exklusiv|nur) fur abonnenten/,
  /reservee?s? (?:aux|a nos) abonnes|abonnez-vous pour (?:lire|continuer)|pour lire la suite|il vous reste [\d.,]{1,6} ?% /,
  /(?:exclusivo|solo) para (?:suscriptores|assinantes)|suscribete para (?:seguir|continuar|leer)|assine para (?:continuar|ler)/,
  /riservato agli abbonati|abbonati per (?:continuare|leggere)|alleen voor abonnees|tylko dla (?:prenumeratorow|subskrybentow)/,
  /この記事は(?:有料)?会員限定|この記事は有料|続きを読むには|付费阅读|订阅后继续阅读|только для подписчиков/,
]);

export const SCRIPT_NOTICE = anyOf([
  /javascript|enable (?:js|scripts)|your browser|^(?:loading|please wait|redirecting|skip to)/,
]);
