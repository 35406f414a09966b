import { revisionUnspecified } from "../../review/rules/revision-unspecified.ts";
import { clauseFix } from "../clause.ts";

export const revision = clauseFix(
  revisionUnspecified.code,
  "Nothing said which version of a revised figure decides.",
  () => "The figure as first published decides, and later revisions are ignored.",
);
