import { describeIssues } from "../../shared/fields.ts";
import { invalid } from "../../shared/refusal.ts";
import { pickSettings, type Settings, settingsSchema } from "../../shared/settings.ts";

/** The settings in an environment: as given, for the Worker, and as checked, for this process. */
export function readSettings(environment: NodeJS.ProcessEnv): {
  given: Record<string, string>;
  checked: Settings;
} {
  const given = pickSettings(environment);
  const { data: checked, error } = settingsSchema.safeParse(given);
  if (!checked) throw invalid(describeIssues(error));
  return { given, checked };
}
