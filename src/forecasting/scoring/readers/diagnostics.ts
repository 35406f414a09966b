import { invalid } from "../../../shared/refusal.ts";

/** Says where something stands in the input. It is called only when there is something to say. */
export type InputLocation = () => string;

/** A value that cannot be read. Whoever catches it knows where the value stands. */
export class Unreadable extends Error {}

const MAX_PROBLEMS = 20;

/** What a reader has to say: problems, which refuse the input, and warnings, which do not. */
export class Diagnostics {
  readonly #problems: string[] = [];
  readonly #warnings = new Map<string, { amount: number; word(amount: number): string }>();

  /** Reading goes on, so that one reply names several problems. */
  problem(text: string): void {
    if (this.#problems.push(text) >= MAX_PROBLEMS) this.refuseIfProblems();
  }

  /** Runs `read`, and files a value that it cannot read as a problem. */
  attempt(place: InputLocation, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.problem(`${place()}: ${error.message}`);
    }
  }

  refuseIfProblems(): void {
    if (this.#problems.length > 0) throw invalid(this.#problems);
  }

  warn(text: string): void {
    this.#warnings.set(text, { amount: 1, word: () => text });
  }

  /** One warning for all that is `counted` alike, with how many there were and the first of them. */
  tally(counted: string, place: InputLocation): void {
    const known = this.#warnings.get(counted);
    if (known) {
      known.amount++;
      return;
    }
    const first = place();
    const word = (amount: number): string =>
      `${counted}: ${amount === 1 ? first : `${amount.toLocaleString("en")}, starting with ${first}`}.`;
    this.#warnings.set(counted, { amount: 1, word });
  }

  get warnings(): string[] {
    return Array.from(this.#warnings.values(), ({ amount, word }) => word(amount));
  }
}
