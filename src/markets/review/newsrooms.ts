// Newspapers and agencies, which are sources wherever the terms name them, with or without a link.
import { NAME } from "./names.ts";

const WELL_KNOWN =
  "Reuters|AP|AFP|BBC|CNN|NBC|ABC|CBS|NPR|ESPN|NYT|WSJ|Bloomberg|Politico|Axios|Forbes|Al Jazeera|Le Monde|Der Spiegel|Xinhua|Nikkei|[Tt]he (?:Guardian|Economist|Times|Telegraph)|NASA|NOAA|USGS|CDC|BLS|Eurostat";
const MASTHEAD =
  "Times|Post|Journal|Gazette|Herald|Tribune|Chronicle|Telegraph|Observer|Courier|Inquirer|News|Press";
const AGENCY = "Agency|Bureau|Service|Survey|Observatory";

/** "Times Square" and "Press Secretary" go on to name something else. */
export const NEWSROOM = new RegExp(
  String.raw`\b(?:${WELL_KNOWN}|${NAME} (?:${MASTHEAD}|${AGENCY})(?! \p{Lu}))\b`,
  "gu",
);
