import { compilePhrase } from "./phrase.ts";
import { endOf, fold } from "./strings.ts";
import { type Token, tokenize } from "./tokens.ts";
import { FUNCTION_WORDS, isClosedClass, wordSet } from "./word-classes.ts";

/** Titles capitalise these without naming anything. */
const COMMON_WORDS =
  wordSet(`yes up down o/u close closing closes high highest low lowest maximum minimum
  max min price prices candle candles candlestick hour minute daily team total spread goals points runs
  scored score win wins winner beat reach hit dip temperature attendance volume result v 1m 1h 1d otherwise
  resolves resolve use overall moneyline game match fahrenheit celsius gdp cpi eps`);

/** A terse question opens with its measure, whose capital then names nothing: "Mean rainfall in Oslo?" */
const OPENING_WORDS =
  wordSet(`opening strongest hottest coldest warmest mean average peak number monthly quarterly annual weekly hourly official final net
  rain rainfall precipitation snowfall wind revenue sales inflation unemployment turnout gross`);

const opensWithMeasure = ([first, second]: Token[]): boolean =>
  OPENING_WORDS.has(first?.word ?? "") && !(second && mayBeName(second, true));

export type Captures = Partial<Record<string, Clause>> & { all: Clause };

function mayBeName({ kind, text, word }: Token, previous: boolean): boolean {
  if (kind !== "word" || !/\p{Lu}|^\d+\p{Ll}{3}|^\p{Lo}/u.test(text)) return false;
  if (isClosedClass(word)) return text === "ALL";
  // These end a name, as in "US Open" and "Dow Jones Industrial Average".
  return word === "open" || word === "average"
    ? previous
    : text === "MIN" || !COMMON_WORDS.has(word);
}

/**
 * A run of tokens from which a grammar takes the phrases that it knows, in any order.
 * What nothing takes is left, and shows that the clause was not understood.
 */
export class Clause {
  readonly #source: string;
  readonly #names: ReadonlySet<Token>;
  #tokens: Token[];
  #written?: { line: string; starts: number[] };

  private constructor(source: string, tokens: Token[], names: ReadonlySet<Token>) {
    this.#source = source;
    this.#tokens = tokens;
    this.#names = names;
  }

  /** `known` names count as names in any letter case, and with any "and" inside them. */
  static of(text: string, known: readonly string[] = []): Clause {
    const tokens = tokenize(text);
    const names = new Set<Token>();
    const folded = known.length > 0 ? fold(text) : "";
    for (const name of folded.length === text.length ? known.map(fold) : []) {
      const start = folded.indexOf(name);
      const inside = tokens.filter(
        ({ index }) => start >= 0 && index >= start && index < start + name.length,
      );
      const last = inside.at(-1);
      if (
        last &&
        inside[0]?.index === start &&
        endOf(last) >= start + name.length - 1 &&
        endOf(last) <= start + name.length
      )
        for (const token of inside) if (token.kind === "word") names.add(token);
    }
    for (const [at, token] of tokens.entries()) {
      if (at === 0 && opensWithMeasure(tokens)) continue;
      const before = tokens[at - 1];
      if (mayBeName(token, !token.pause && before !== undefined && names.has(before)))
        names.add(token);
    }
    return new Clause(text, tokens, names);
  }

  /** What has not been taken. */
  get tokens(): Token[] {
    return this.#tokens.filter(({ kind }) => kind !== "gap");
  }

  /** As written, from the first token to the last. */
  get text(): string {
    const { tokens } = this;
    const [first, last] = [tokens[0], tokens.at(-1)];
    return first && last ? this.#source.slice(first.index, endOf(last)) : "";
  }

  get words(): string[] {
    return this.tokens.map(({ word }) => word);
  }

  copy(): Clause {
    return this.#part(this.#tokens);
  }

  /** Each way to cut it in two before a token that passes the test. */
  splits(isStart: (token: Token) => boolean): [Clause, Clause][] {
    const tokens = this.#tokens;
    return tokens.flatMap((token, at): [Clause, Clause][] =>
      at > 0 && isStart(token)
        ? [[this.#part(tokens.slice(0, at)), this.#part(tokens.slice(at))]]
        : [],
    );
  }

  isName(token: Token): boolean {
    return this.#names.has(token);
  }

  has(phrase: string): boolean {
    return compilePhrase(phrase).test(this.#write().line);
  }

  /** Takes the first run that matches, and leaves a gap in its place. */
  take(phrase: string): Captures | undefined {
    const { line, starts } = this.#write();
    const match = compilePhrase(phrase).exec(line);
    if (!match?.[0]) return undefined;
    const places = ([from, to]: [number, number]): [number, number] => [
      starts.indexOf(from),
      starts.indexOf(to),
    ];
    const [first, end] = places([match.index, match.index + match[0].length]);
    const captures: Captures = { all: this.#part(this.#tokens.slice(first, end)) };
    for (const [key, span] of Object.entries(match.indices?.groups ?? {}))
      if (span && span[1] > span[0])
        captures[key] = this.#part(this.#tokens.slice(...places(span)));
    const { index = 0, pause = false, bracketed = false } = this.#tokens[first] ?? {};
    const gap: Token = { kind: "gap", text: "", word: "_", index, pause, bracketed };
    this.#tokens = this.#tokens.toSpliced(first, end - first, gap);
    this.#written = undefined;
    return captures;
  }

  takeAll(phrase: string): Captures[] {
    const taken: Captures[] = [];
    for (let next = this.take(phrase); next && next.all.tokens.length > 0; next = this.take(phrase))
      taken.push(next);
    return taken;
  }

  /** Whether only function words are left, and any of `allowed`. */
  isSpent(allowed?: ReadonlySet<string>): boolean {
    return this.tokens.every(
      (token) =>
        (!this.isName(token) && FUNCTION_WORDS.has(token.word)) || allowed?.has(token.word),
    );
  }

  #part(tokens: Token[]): Clause {
    return new Clause(this.#source, tokens, this.#names);
  }

  #write(): { line: string; starts: number[] } {
    if (this.#written) return this.#written;
    let line = " ";
    const starts = this.#tokens.map((token) => {
      const start = line.length;
      const isName = this.isName(token);
      // The ticker ALL is not the word "all".
      const word = isName && token.text === "ALL" ? token.text : token.word;
      const symbol = token.kind === "word" || token.kind === "gap" ? word : `<${token.kind}>`;
      line += `${token.pause ? "," : ""}${isName ? "^" : ""}${symbol} `;
      return start;
    });
    this.#written = { line, starts: [...starts, line.length] };
    return this.#written;
  }
}
