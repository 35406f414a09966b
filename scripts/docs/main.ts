import { writeFileSync } from "node:fs";
import { ruleReference } from "./rules.ts";

writeFileSync("docs/rules.md", ruleReference());
