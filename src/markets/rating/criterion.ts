import type { ModelTask } from "../../shared/model-task.ts";
import type { Change } from "./ceiling.ts";
import type { FailedSource, Observation, RawObservation } from "./observation.ts";
import type { Check, Evidence, Warning } from "./rating.ts";

interface Described {
  key: string;
  name: string;
  description: string;
}

/** A gate fails the whole rating if any source fails its check. */
export interface Gate extends Described {
  check(source: RawObservation["sources"][number]): Omit<Check, "target">;
  summary: { pass: string; fail: string };
  remedy(failed: readonly FailedSource[]): string;
}

/** A change, and what it would add to its criterion's score out of 100. */
export interface Remedy {
  action: string;
  gain: number;
  /** Where given, the changed market is graded, since one change can move several criteria or a cap. */
  change?: Change;
}

export interface Assessment {
  score: number;
  summary: string;
  evidence: Evidence;
  remedies: Remedy[];
  warnings?: Warning[];
}

/** A question for a model, and how its validated answer becomes an assessment. */
type Judgement = ModelTask<Assessment>;

export type Criterion = Described & { weight: number } & (
    | {
        needsPages: false;
        assess(observation: RawObservation): Assessment;
        judge?(observation: Observation): Judgement;
      }
    | {
        needsPages: true;
        assess(observation: Observation): Assessment;
        judge(observation: Observation): Judgement;
      }
  );
