import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import type { Ledger } from "./ledger.ts";
import { CONTROL_PATH, type Control, type News, type Tick } from "./protocol.ts";

/** The server under test, through each of its lives on the same data. */
export class Deployment {
  readonly control: Control = { isFaulty: false, clockAhead: 0 };
  /** Undefined while the server is down. */
  origin: string | undefined;
  readonly #folder: string;
  readonly #ledger: Ledger;
  #process: ChildProcess | undefined;

  constructor(folder: string, ledger: Ledger) {
    this.#folder = folder;
    this.#ledger = ledger;
  }

  /** The time on the Worker's clock. */
  get now(): number {
    return Date.now() + this.control.clockAhead;
  }

  async start(seed: number): Promise<void> {
    // A process group of its own, so that one signal takes workerd too.
    const child = fork(join(import.meta.dirname, "server.ts"), [this.#folder, String(seed)], {
      detached: true,
      env: { ...process.env, TMPDIR: this.#folder },
    });
    this.#process = child;
    const origin = await new Promise<string>((resolve, reject) => {
      child.on("exit", () => reject(new Error("The server did not start.")));
      child.on("message", (news: News) =>
        "origin" in news ? resolve(news.origin) : this.#ledger.hear(news),
      );
    });
    // No traffic comes before the clock is set.
    await this.#query(origin, "select 1");
    this.origin = origin;
  }

  async kill(): Promise<void> {
    const child = this.#process;
    this.origin = undefined;
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return;
    process.kill(-child.pid, "SIGKILL");
    await once(child, "close");
  }

  /** Moves the Worker's clock on, passes on whether to inject faults, and fires the cron. */
  async tick(milliseconds: number): Promise<void> {
    this.control.clockAhead += milliseconds;
    await this.rows("select 1");
    this.#process?.send({ isFaulty: this.control.isFaulty } satisfies Tick);
  }

  rows<Row>(sql: string): Promise<Row[]> {
    return this.#query(this.origin, sql);
  }

  async #query<Row>(origin: string | undefined, sql: string): Promise<Row[]> {
    const body = JSON.stringify({ ...this.control, sql });
    const response = await fetch(new URL(CONTROL_PATH, origin), { method: "POST", body });
    if (!response.ok) throw new Error(`${sql}: ${await response.text()}`);
    return ((await response.json()) as { results: Row[] }).results;
  }
}
