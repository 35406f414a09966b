import codes from "i18n-iso-countries/codes.json" with { type: "json" };
import english from "i18n-iso-countries/langs/en.json" with { type: "json" };

/** Names in common use that neither ISO 3166 nor the runtime has. */
// biome-ignore format: a table
const ALSO: Record<string, string[]> = {
  KR: ["Korea"], SK: ["Slovak Republic"], NL: ["Holland"], BA: ["Bosnia"], GB: ["Britain"], CD: ["DR Congo"],
};

/** Each country's names, and its two codes. */
export function countries(): { code: string; longCode: string; names: string[] }[] {
  const names: Record<string, string | string[]> = english.countries;
  const display = new Intl.DisplayNames("en", { type: "region" });
  return codes.map(([code = "", longCode = ""]) => ({
    code,
    longCode,
    // ISO calls both Congos "Congo".
    names: [names[code] ?? [], display.of(code) ?? [], ALSO[code] ?? []]
      .flat()
      .filter((name) => name !== "Congo"),
  }));
}

// biome-ignore format: a table
export const US_STATES: readonly (readonly string[])[] = `AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,
  CO Colorado,CT Connecticut,DE Delaware,FL Florida,GA Georgia,HI Hawaii,ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,
  KY Kentucky,LA Louisiana,ME Maine,MD Maryland,MA Massachusetts,MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,
  MT Montana,NE Nebraska,NV Nevada,NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,NC North Carolina,
  ND North Dakota,OH Ohio,OK Oklahoma,OR Oregon,PA Pennsylvania,RI Rhode Island,SC South Carolina,SD South Dakota,
  TN Tennessee,TX Texas,UT Utah,VT Vermont,VA Virginia,WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming`
  .split(/,\s*/)
  .map((entry) => [entry.slice(0, 2), entry.slice(3)]);

// biome-ignore format: a table
const ADJECTIVES = new Map(`Argentine Argentina,Australian Australia,Austrian Austria,Belgian Belgium,Brazilian Brazil,
  British United Kingdom,Canadian Canada,Chilean Chile,Chinese China,Czech Czechia,Danish Denmark,Dutch Netherlands,
  Egyptian Egypt,Finnish Finland,French France,German Germany,Greek Greece,Hungarian Hungary,Indian India,
  Indonesian Indonesia,Irish Ireland,Israeli Israel,Italian Italy,Japanese Japan,Kenyan Kenya,Mexican Mexico,
  Nigerian Nigeria,Norwegian Norway,Polish Poland,Portuguese Portugal,Romanian Romania,Russian Russia,Spanish Spain,
  Swedish Sweden,Swiss Switzerland,Turkish Turkey,Ukrainian Ukraine`
  .split(/,\s*/)
  .map((entry) => [entry.slice(0, entry.indexOf(" ")), [entry.slice(entry.indexOf(" ") + 1)]]));

/** "Spanish" unemployment is Spain's. Empty for any other word. */
export const countryOfAdjective = (word: string): string[] => ADJECTIVES.get(word) ?? [];
