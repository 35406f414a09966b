// The weather stations that markets are written on, by their ICAO codes.

// biome-ignore format: a table
const BY_ZONE: Record<string, string> = {
  "America/New_York": `KLGA LaGuardia Airport, KJFK John F. Kennedy International Airport, KNYC Central Park/Central Park New York,
    KATL Hartsfield-Jackson International Airport/Hartsfield-Jackson Atlanta International Airport,
    KMIA Miami International Airport, KBOS Logan International Airport/Boston Logan International Airport,
    KDCA Ronald Reagan Washington National Airport/Reagan National Airport, KPHL Philadelphia International Airport`,
  "America/Chicago": `KORD Chicago O'Hare International Airport/O'Hare International Airport, KMDW Chicago Midway/Chicago Midway International Airport,
    KDAL Dallas Love Field/Dallas Love Field Station, KAUS Austin-Bergstrom International Airport/Austin Bergstrom, KHOU William P. Hobby Airport`,
  "America/Denver": "KDEN Denver International Airport, KBKF Buckley Space Force Base",
  "America/Phoenix": "KPHX Phoenix Sky Harbor International Airport",
  "America/Los_Angeles": `KSEA Seattle-Tacoma International Airport, KLAX Los Angeles International Airport/Los Angeles Airport,
    KSFO San Francisco International Airport`,
  "America/Toronto": "CYYZ Toronto Pearson International Airport",
  "America/Sao_Paulo": "SBGR Sao Paulo-Guarulhos International Airport",
  "America/Argentina/Buenos_Aires": "SAEZ Minister Pistarini International Airport/Ministro Pistarini International Airport",
  "Europe/London": "EGLC London City Airport, EGLL London Heathrow Airport/Heathrow Airport",
  "Europe/Paris": "LFPG Charles de Gaulle Airport, LFPB Paris-Le Bourget Airport",
  "Europe/Berlin": "EDDM Munich Airport",
  "Europe/Madrid": "LEMD Adolfo Suárez Madrid-Barajas Airport",
  "Europe/Istanbul": "LTAC Esenboğa International Airport",
  "Europe/Rome": "LIMC Malpensa International Airport/Milan Malpensa Airport",
  "Europe/Warsaw": "EPWA Warsaw Chopin Airport",
  "Europe/Amsterdam": "EHAM Amsterdam Airport Schiphol",
  "Europe/Helsinki": "EFHK Helsinki Vantaa Airport",
  "America/Mexico_City": "MMMX Benito Juárez International Airport",
  "Asia/Jerusalem": "LLBG Ben Gurion International Airport",
  "Asia/Kolkata": "VILK Chaudhary Charan Singh International Airport",
  "Asia/Taipei": "RCSS Taipei Songshan Airport, RCTP Taiwan Taoyuan International Airport",
  "Asia/Dubai": "OMDB Dubai International Airport",
  "Asia/Seoul": "RKSI Incheon International Airport",
  "Asia/Tokyo": "RJTT Tokyo Haneda Airport",
  "Asia/Shanghai": "ZSPD Shanghai Pudong International Airport, ZBAA Beijing Capital International Airport",
  "Asia/Singapore": "WSSS Singapore Changi Airport",
  "Pacific/Auckland": "NZWN Wellington International Airport",
};

export interface Station {
  code: string;
  names: string[];
  zone: string;
}

export const STATIONS: readonly Station[] = Object.entries(BY_ZONE).flatMap(([zone, list]) =>
  list
    .split(/,\s+/)
    .map((entry) => ({ code: entry.slice(0, 4), names: entry.slice(5).split("/"), zone })),
);
