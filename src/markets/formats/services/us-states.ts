/** By the hours that standard time is behind UTC in each one's westmost part. */
// biome-ignore format: a table
const BY_HOURS: Record<number, string> = {
  4: "PR Puerto Rico",
  5: `CT Connecticut,DC District of Columbia,DE Delaware,GA Georgia,MA Massachusetts,MD Maryland,ME Maine,
    NC North Carolina,NH New Hampshire,NJ New Jersey,NY New York,OH Ohio,PA Pennsylvania,RI Rhode Island,
    SC South Carolina,VA Virginia,VT Vermont,WV West Virginia`,
  6: `AL Alabama,AR Arkansas,FL Florida,IA Iowa,IL Illinois,IN Indiana,KY Kentucky,LA Louisiana,MI Michigan,
    MN Minnesota,MO Missouri,MS Mississippi,OK Oklahoma,TN Tennessee,WI Wisconsin`,
  7: `AZ Arizona,CO Colorado,KS Kansas,MT Montana,ND North Dakota,NE Nebraska,NM New Mexico,SD South Dakota,
    TX Texas,UT Utah,WY Wyoming`,
  8: "CA California,ID Idaho,NV Nevada,OR Oregon,WA Washington",
  10: "AK Alaska,HI Hawaii",
};

/** By postal code. */
export const US_STATES: ReadonlyMap<string, { name: string; hoursBehind: number }> = new Map(
  Object.entries(BY_HOURS).flatMap(([hours, states]) =>
    states
      .split(/,\s*/)
      .map(
        (state) =>
          [state.slice(0, 2), { name: state.slice(3), hoursBehind: Number(hours) }] as const,
      ),
  ),
);
