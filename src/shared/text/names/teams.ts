// biome-ignore format: a table
const ROSTERS = {
  mlb: `Arizona/Diamondbacks/D-backs, /Athletics/A's/Oakland Athletics, Atlanta/Braves, Baltimore/Orioles, Boston/Red Sox,
    Chicago/Cubs, Chicago/White Sox, Cincinnati/Reds, Cleveland/Guardians, Colorado/Rockies, Detroit/Tigers, Houston/Astros,
    Kansas City/Royals, Los Angeles/Angels, Los Angeles/Dodgers, Miami/Marlins, Milwaukee/Brewers, Minnesota/Twins,
    New York/Mets, New York/Yankees, Philadelphia/Phillies, Pittsburgh/Pirates, San Diego/Padres, San Francisco/Giants,
    Seattle/Mariners, St. Louis/Cardinals, Tampa Bay/Rays, Texas/Rangers, Toronto/Blue Jays, Washington/Nationals`,
  nba: `Atlanta/Hawks, Boston/Celtics, Brooklyn/Nets, Charlotte/Hornets, Chicago/Bulls, Cleveland/Cavaliers/Cavs,
    Dallas/Mavericks/Mavs, Denver/Nuggets, Detroit/Pistons, Golden State/Warriors, Houston/Rockets, Indiana/Pacers,
    Los Angeles/Clippers/LA Clippers, Los Angeles/Lakers/LA Lakers, Memphis/Grizzlies, Miami/Heat, Milwaukee/Bucks,
    Minnesota/Timberwolves/T-Wolves/Twolves, New Orleans/Pelicans, New York/Knicks, Oklahoma City/Thunder, Orlando/Magic,
    Philadelphia/76ers/Sixers, Phoenix/Suns, Portland/Trail Blazers/Blazers, Sacramento/Kings, San Antonio/Spurs,
    Toronto/Raptors, Utah/Jazz, Washington/Wizards`,
  nfl: `Arizona/Cardinals, Atlanta/Falcons, Baltimore/Ravens, Buffalo/Bills, Carolina/Panthers, Chicago/Bears,
    Cincinnati/Bengals, Cleveland/Browns, Dallas/Cowboys, Denver/Broncos, Detroit/Lions, Green Bay/Packers, Houston/Texans,
    Indianapolis/Colts, Jacksonville/Jaguars, Kansas City/Chiefs, Las Vegas/Raiders, Los Angeles/Chargers, Los Angeles/Rams,
    Miami/Dolphins, Minnesota/Vikings, New England/Patriots, New Orleans/Saints, New York/Giants, New York/Jets,
    Philadelphia/Eagles, Pittsburgh/Steelers, San Francisco/49ers/Niners, Seattle/Seahawks, Tampa Bay/Buccaneers/Bucs,
    Tennessee/Titans, Washington/Commanders`,
  nhl: `Anaheim/Ducks, Boston/Bruins, Buffalo/Sabres, Calgary/Flames, Carolina/Hurricanes, Chicago/Blackhawks,
    Colorado/Avalanche, Columbus/Blue Jackets, Dallas/Stars, Detroit/Red Wings, Edmonton/Oilers, Florida/Panthers,
    Los Angeles/Kings, Minnesota/Wild, Montreal/Canadiens, Nashville/Predators, New Jersey/Devils, New York/Islanders,
    New York/Rangers, Ottawa/Senators, Philadelphia/Flyers, Pittsburgh/Penguins, San Jose/Sharks, Seattle/Kraken,
    St. Louis/Blues, Tampa Bay/Lightning, Toronto/Maple Leafs/Leafs, Utah/Mammoth/Utah Hockey Club, Vancouver/Canucks,
    Vegas/Golden Knights/Las Vegas Golden Knights, Washington/Capitals, Winnipeg/Jets`,
};

/** The teams of North America's four big leagues, which markets call by nickname alone. */
export const TEAMS = Object.entries(ROSTERS).flatMap(([league, roster]) =>
  roster.split(/,\s+/).map((entry) => {
    const [place = "", nickname = "", ...others] = entry.split("/");
    return { league, place, nickname, names: [`${place} ${nickname}`.trim(), nickname, ...others] };
  }),
);

/** Football clubs whose usual names cannot be told from each other's words. */
export const CLUBS =
  `Internazionale/Inter/Inter Milan/Internazionale Milano, Manchester City/Man City,
  Manchester United/Man United, Paris Saint-Germain/PSG/Paris SG, Los Angeles Football Club/LAFC,
  Espérance de Tunis/Espérance Sportive de Tunis/Espérance de Tunisie/ES Tunis/Espérance Tunis,
  Red Bull Salzburg/RB Salzburg, Urawa Red Diamonds/Urawa Reds, Ulsan HD/Ulsan Hyundai,
  Wydad Casablanca/Wydad AC, Wolverhampton Wanderers/Wolverhampton, Borussia Dortmund/BVB`
    .split(/,\s+/)
    .map((club) => club.split("/"));

/** Whether a team that goes by one of these names plays in a place. */
export const playsIn = (names: readonly string[], place: string): boolean =>
  TEAMS.some((team) => team.place === place && team.names.some((name) => names.includes(name)));

/** The names of the team that a scoreboard's code and a nickname stand for: "CWS White Sox". */
export function teamWithCode(name: string): string[] {
  const [, code, nickname] = /^([A-Z]{2,3}) (.+)$/.exec(name) ?? [];
  if (!code) return [];
  const spelledOut = new RegExp(`^${code.split("").join(".*")}`, "i");
  const [only, other] = TEAMS.filter((team) => team.nickname === nickname).flatMap((team) =>
    team.names
      .filter((each) => spelledOut.test(each))
      .slice(0, 1)
      .map((full) => [full, team.nickname]),
  );
  return only && !other ? only : [];
}
