const VERBS = `abolish accept achieve acquire add adjourn adopt agree allow announce appoint
  approve arrest attend attract avoid ban beat become begin block break bring build
  buy call cancel capture choose claim climb close come complete concede confirm cross
  cut debut declare decline decrease defeat deliver die dissolve double draw drop earn
  elect end endorse enter exceed expand extend fail fall file find finish fire fly
  follow get give go gross grow halve hike hire hit hold host impose increase inherit
  introduce invade join jump keep land launch lead leave lift list lose lower make
  meet merge miss move name nominate offer open overtake pardon pass pay pick play
  produce publish put qualify quit rain raise rally ratify reach rebound recall
  receive recover reduce regain reject release remain remove renew reopen repeal
  replace report resign resume retain retire return rise run sack score secure sell
  send set settle ship shrink shut sign sink slip snow split start stay step stop
  succeed sue surpass survive suspend take top triple turn unveil veto visit win
  withdraw`;

/** Any verb that markets commonly ask about, in its plain form, as part of a pattern. */
export const VERB = `(?:${VERBS.split(/\s+/).join("|")})`;
