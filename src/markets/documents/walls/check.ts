import type { FaultCode } from "../../../shared/source-fault.ts";
import type { Parsed } from "../parse.ts";
import type { Page } from "./page.ts";

/** What stands in place of the content, with the words that show it. Anything falsy is a pass. */
export type Verdict = [code: FaultCode, message: string, quote?: string] | false | undefined | "";

export type WallCheck = (page: Page, parsed: Parsed) => Verdict;
