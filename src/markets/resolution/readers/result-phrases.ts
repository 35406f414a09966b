import type { Match } from "./match.ts";
import { numberOf, ORDINAL } from "./occasion.ts";

// How English reports a result. All text here is folded.

const SCORE = String.raw`\d{1,3} ?[-–:] ?\d{1,3}`;
const ROLES =
  "writer|author|novelist|poet|actor|actress|director|singer|economist|scientist|driver|rider|runner|sprinter|golfer|star|teenager|veteran|leaders?|seeds?|qualifier|newcomer|challenger|candidate|senator|governor|favou?rites?|side|giants|minnows|drama|comedy|thriller|film";
/** "Irish writer", "top seed", "world no. 1", "Kenya's". */
const DESCRIPTION = String.raw`(?:[a-z-]+ ){0,2}(?:${ROLES})|(?:world )?no\. ?\d+(?: seed)?|(?:[a-z]+ )?[a-z]+(?:'s|s')`;
const TITLES = String.raw`(?:(?:${DESCRIPTION}) )?(?:(?:the|visiting|hosts?|rivals?|holders|underdogs?|incumbent|democrat|republican|president|senator|(?:defending |reigning )?champions?|\w+-(?:seeded|ranked|man)) ){0,3}`;
/** What a winner does on the way, as in "came from behind to win". */
const STRIVES =
  "c[ao]mes?|rallie[ds]|recovered|fought|battled|held|survive[ds]|overcame|scored|stormed|roared|bounced|saved|struck|defended|overturned|erased|withstood";
/** From a subject's name to its verb. */
const TO_VERB = String.raw`^["”'’]?(?: \d{1,3}(?: for \d|/\d)?(?= \(| beat))?(?: \([^()]{1,80}\))?(?:,["”]? [^,]{1,80},)? (?:ha(?:ve|s) )?(?:\w{3,12}ly )?(?:(?:${STRIVES})(?: [\w'-]+){0,7} to )?`;
const BEAT =
  "beat(?:s|en)?|defeat(?:s|ed)?|edged?s?(?: out| past)?|(?:down|rout|thrash|crush|outlast|blank|hammer|trounc|dispatch|unseat|oust|sink|outpoint|outclass|outscor|overpower|demolish|humbl|eliminat)(?:e?s|ed|e)?|top(?:s|ped)?|stun(?:s|ned)?|upsets?|overc[ao]mes?|sank|swept|(?:saw|sees?|held|holds?) off|(?:knock(?:s|ed)?|shuts?) out|(?:eased|cruised|rallied|rolled|got) past";
const WIN = "(?:win|victory|triumph)";

const VENUE = "(?:away|at home)";

const link = (source: string): RegExp => new RegExp(`${source} ${TITLES}["“]?$`);
/** What stands between two names, and which of them it makes the winner. */
const LINKS: readonly [RegExp, Match["winner"]][] = [
  [link(`${TO_VERB}(?:${BEAT})`), 0],
  [
    link(
      `${TO_VERB}(?:won|wins?|triumphed|prevailed)(?: ${SCORE})? (?:against|over|at|${VENUE} (?:to|against))`,
    ),
    0,
  ],
  [link(`${TO_VERB}(?:ran out|emerged) (?:\\S+ ){0,2}winners (?:against|over|at)`), 0],
  [
    link(
      `${TO_VERB}(?:claimed|earned|secured|sealed|took|recorded|completed|snatched|picked up|(?:cruised|eased|rolled) to) (?:an? )?(?:\\S+ ){0,2}${WIN} (?:over|against)`,
    ),
    0,
  ],
  [
    link(
      `${TO_VERB}(?!den|gift|hand|conced|allow|suffer)[a-z]+ed (?:\\S+ ){0,2}an? ${SCORE} (?:\\S+ )?${WIN} (?:over|against)`,
    ),
    0,
  ],
  [link("^ (?!face|meet|play|host|visit)[^,;]{0,50},? after (?:beating|defeating)"), 0],
  [
    link(
      `${TO_VERB}(?:won|wins?) the [^,;]{1,60}?,? (?:(?:by |after )?(?:beating|defeating)|against|over|with an? \\S+ ${WIN} over)`,
    ),
    0,
  ],
  [
    link(
      `${TO_VERB}(?:lost|loses?|fell|falls?|went down)(?: the [^,;]{1,50}?)?(?: ${SCORE})?(?: ${VENUE})? (?:to|against)`,
    ),
    1,
  ],
  [
    link(
      `${TO_VERB}(?:was|were|been) (?:beaten|defeated|edged|stopped|submitted|knocked out)(?: ${SCORE})? by`,
    ),
    1,
  ],
  [
    link(`${TO_VERB}(?:suffered|slumped to) an? (?:\\S+ ){0,2}(?:defeat|loss) (?:to|against|at)`),
    1,
  ],
  [link("^ (?:beaten|defeated|edged|stunned|thrashed|upset) by"), 1],
  [link(`^(?:'s?)? [^,;]{0,80}after an? ${SCORE} (?:\\S+ )?(?:loss|defeat) (?:to|against)`), 1],
  [link(`${TO_VERB}conceded (?:defeat|the (?:election|race)) to`), 1],
  [
    link(
      `${TO_VERB}(?:earned|snatched|salvaged|secured|rescued|settled for) an? (?:\\S+ ){0,2}draw (?:with|against|at)`,
    ),
    null,
  ],
  [link(`${TO_VERB}(?:drew|draws?|tied)(?: ${SCORE})? (?:with|against|at)`), null],
  [link(`^ [^,;]{0,50}after being held to an? (?:\\S+ )?draw by`), null],
  [link(`${TO_VERB}(?:were|was) held (?:to an? (?:\\S+ )?draw|${SCORE}) by`), null],
];
const LIFTS =
  /\b(?:lift(?:s|ed)?|le[a]?ds?|power(?:s|ed)?|carr(?:y|ies|ied)|gave|handed|earned) (?:the )?$/;
const LIFTED_OVER = link(`^ (?:over|past|(?:to )?an? (?:\\S+ ){0,2}${WIN} (?:over|against))`);
const OWNS_WIN = link(`^['’]s? (?:\\S+ ){0,3}${WIN},?(?: ${SCORE})? (?:over|against)`);
const BOTH_DREW =
  /^ (?:drew|tied|shared the (?:points|spoils)|(?:played (?:out|to)|ended in|finished in) an? (?:\S+ )?(?:draw|tie))\b/;
const STARTS_CLAUSE = new RegExp(
  `(?:^|[,:;—–] ?|- |\\b(?:as|and|but|while|(?:confirmed|announced|shows?|showed) that) |^(?:in|on|at) [^,]{0,50}(?=the ))${TITLES}["“'‘]?$`,
);

/** Which of two names the words around them make the winner; null for a draw. */
export function winnerOfPair(
  before: string,
  gap: string,
  after: string,
): Match["winner"] | undefined {
  // "Beat them to the signing" is no match.
  if (/^ to (?:the|an?) /.test(after)) return undefined;
  if (/^['’]s?(?: |$)/.test(after) && !/['‘]$/.test(gap)) return undefined;
  if ((LIFTS.test(before) && LIFTED_OVER.test(gap)) || OWNS_WIN.test(gap)) return 0;
  if (/^ (?:and|vs?\.?) (?:the )?$/.test(gap) && BOTH_DREW.test(after)) return null;
  return STARTS_CLAUSE.test(before) ? LINKS.find(([pattern]) => pattern.test(gap))?.[1] : undefined;
}

const WON = new RegExp(
  `${TO_VERB}(?:won|wins?|clinch(?:ed|es)|claimed|captured|lifted|secured|retained|bec[ao]mes?(?= (?:\\S+ ){0,4}champions?\\b)|triumphed (?:at|in)|took (?:first place (?:at|in)|(?=game \\d))|crowned|(?:re-?)?elected(?= (?:as|mayor|president|governor)\\b)|(?:${BEAT}) [^;]{1,80}? to (?:win|claim|lift|take|clinch|retain)|(?:took|takes) home|(?:emerged|emerges) (?:as )?(?=(?:the )?(?:winner|champion|victor))|(?:was|were|is|are|been)(?: (?:re-?elected|elected|crowned|named|appointed|awarded|declared|voted)|(?= (?:the )?(?:\\S+ ){0,3}(?:winners?|champions?)\\b)))(?:(?![a-z])|(?<= ))`,
);
const FINISHED_IN = new RegExp(
  `${TO_VERB}(?:finished|came(?: home)?|placed|(?:was|were)(?: classified)?) (?:in )?(?:the )?(${ORDINAL}|runners?-up)(?: place)?(?= (?:in|at|for)\\b|,|\\.?$)`,
);
const WON_BY = new RegExp(
  `^(.{3,120}?) (?:was won by|went to|goes to|(?:was|is|has been) awarded to) ${TITLES}["“]?$|^(.{0,60}\\b(?:winners?|champions?)\\b.{0,80}?) (?:is|was|are|were)(?:\\.{3}|:)? ${TITLES}["“]?$`,
);
const ENDED_IN_WIN = new RegExp(
  `^(.{3,120}?) (?:ended|finished) (?:in|with) an? (?:\\S+ ){0,2}${WIN} for ${TITLES}$`,
);
const PROCLAIMS = new RegExp(
  `\\b((?<=(?:officials|commission|board|judges|jury|organi[sz]ers|court) (?:ha(?:s|ve) )?)declared|named|appointed|hire[ds]|crowned|(?:re-?)?elected) ${TITLES}$`,
);
export const OBJECT_END =
  /[,;:(—–]|\.$| (?:after|by|with|against|over|on|as|and|to|thanks|despite|this|ahead|when|before|from|for (?:her|his|their|its|the(?! (?:best|most)))) | for (?=["'“‘])/;

/** What a lone name is said to have won, and in which place. */
export function prizeOf(
  before: string,
  after: string,
): { prize: string; place: number } | undefined {
  const passive = WON_BY.exec(before) ?? ENDED_IN_WIN.exec(before);
  if (passive && !/^(?:['’]s| and | or )/.test(after))
    return { prize: passive[1] ?? passive[2] ?? "", place: 1 };
  // "Voters elected Ada Brook as mayor", "Congratulations to Lakeside, winners of the cup".
  const [, proclaimed] = PROCLAIMS.exec(before) ?? [];
  const title = proclaimed ? /^ (?:as |the )(.*)/ : /^, (?:the )?((?:winners?|champions?) of .*)/;
  const held = proclaimed || /^congratulations/.test(before) ? title.exec(after)?.[1] : undefined;
  if (held)
    return {
      prize: `${proclaimed?.endsWith("elected") ? "elected " : ""}${held.split(OBJECT_END)[0]}`,
      place: 1,
    };
  if (!STARTS_CLAUSE.test(before) || /\S and (?:the )?$/.test(before)) return undefined;
  const placed = FINISHED_IN.exec(after);
  const verb = placed ?? WON.exec(after);
  if (!verb) return undefined;
  const prize =
    after
      .slice(verb[0].length)
      .replace(/^ as /, " ")
      .replace(new RegExp(SCORE, "g"), "")
      .split(OBJECT_END)[0] ?? "";
  const isNamed =
    /\b(?:named|awarded|declared|voted|claimed|captured|lifted|secured|retained|home|take|claim)$/.test(
      verb[0],
    );
  if (isNamed && !/[a-z]/.test(prize)) return undefined;
  return {
    prize: `${/elected/.test(verb[0]) ? "elected " : ""}${prize}`,
    place: placed ? numberOf(placed[1] ?? "") || 2 : 1,
  };
}
