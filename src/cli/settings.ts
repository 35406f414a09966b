import { describeIssues } from "../market/fields.ts";
import { invalid } from "../market/refusal.ts";
import { pickSettings, type Settings, settingsSchema } from "../market/settings.ts";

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
