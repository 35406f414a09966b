import type { FaultCode } from "../../../shared/source-fault.ts";
import type { Parsed } from "../parse.ts";
import type { InspectedPage } from "./page.ts";

/** What stands in place of the content, with the words that show it. Anything falsy is a pass. */
export type WallResult =
  [code: FaultCode, message: string, quote?: string] | false | undefined | "";

export type WallCheck = (page: InspectedPage, parsed: Parsed) => WallResult;
