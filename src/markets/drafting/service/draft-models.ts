import type { Context } from "../../../infra/context.ts";
import type { Model } from "../../../infra/model/model.ts";
import { invalid, Refusal } from "../../../shared/refusal.ts";

export const allowedModels = ({ settings }: Context): string[] => [
  ...new Set([settings.MODEL_NAME ?? [], settings.MODEL_CHOICES].flat()),
];

/** The model, once it is known that there is one and that each chosen name is allowed. */
export function requireModel(
  context: Context,
  field: string,
  chosen: (string | undefined)[],
): Model {
  if (!context.model) {
    const fix =
      "The operator can set MODEL_BASE_URL. Without one, a definition or listing can still be mended.";
    throw new Refusal(
      "MODEL_NOT_CONFIGURED",
      `Drafting from an idea needs a language model, and none is configured. ${fix}`,
    );
  }
  const allowed = allowedModels(context);
  const stray = chosen.find((name) => name && !allowed.includes(name));
  if (stray)
    throw invalid([
      `${field}: "${stray}" is not allowed here; leave it out, or choose from: ${allowed.join(", ")}`,
    ]);
  return context.model;
}
