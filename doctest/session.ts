/** Starts the Deno processes of one run, and sees that none outlives it. */

import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Options } from "./settings/options.ts";
import { exists, findConfigs } from "./read/project.ts";
import { Scratch } from "./scratch.ts";

/** What the stages of one run share. */
export class Session implements AsyncDisposable {
  readonly options: Options;
  readonly scratch: Scratch;
  /** How many processes may run at once. */
  readonly jobs: number;
  /** Flags that protect the project's lock file from what examples import. */
  readonly lockFlags: string[] = ["--no-lock"];
  readonly #signal?: AbortSignal;
  readonly #children = new Map<Deno.ChildProcess, () => void>();
  readonly #stop = () => this.#children.forEach((kill) => kill());
  readonly #waiting: (() => void)[] = [];
  #busy = 0;
  #over = false;

  constructor(options: Options, signal?: AbortSignal) {
    const lock = findConfigs(Deno.cwd()).at(-1)?.lock;
    this.options = options;
    this.jobs = options.jobs ?? availableParallelism();
    this.scratch = new Scratch();
    if (lock && exists(lock)) {
      const copy = join(this.scratch.folder, "deno.lock");
      Deno.writeFileSync(copy, Deno.readFileSync(lock));
      this.lockFlags = [`--lock=${copy}`, "--frozen=false"];
    }
    this.#signal = signal;
    signal?.addEventListener("abort", this.#stop);
  }

  /** Runs `work` once fewer than `jobs` others are running. */
  async turn<T>(work: () => Promise<T>): Promise<T> {
    if (this.#busy < this.jobs) this.#busy++;
    else await new Promise<void>((go) => this.#waiting.push(go));
    try {
      this.throwIfOver();
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#busy--;
    }
  }

  /** Throws once the run has been interrupted or disposed of. */
  throwIfOver(): void {
    this.#signal?.throwIfAborted();
    if (this.#over) throw new Error("Cannot go on: the run is over");
  }

  /**
   * Starts Deno. With `ownGroup`, `kill` also ends the processes that it
   * started in turn.
   */
  spawn(
    args: string[],
    { ownGroup = false, stdin = "null" as "null" | "piped" } = {},
  ): { child: Deno.ChildProcess; kill(): void } {
    this.throwIfOver();
    const detached = ownGroup && Deno.build.os !== "windows";
    const child = new Deno.Command(Deno.execPath(), {
      args,
      stdin,
      stdout: "piped",
      stderr: "piped",
      detached,
      env: {
        NO_COLOR: "1",
        FORCE_COLOR: "",
        RUST_BACKTRACE: "0",
        DENO_NO_UPDATE_CHECK: "1",
      },
    }).spawn();
    const kill = () => {
      try {
        if (detached) Deno.kill(-child.pid, "SIGKILL");
        else child.kill("SIGKILL");
      } catch {
        // It has ended already.
      }
    };
    this.#children.set(child, kill);
    child.status.then(() => {
      if (detached) kill();
      this.#children.delete(child);
    });
    return { child, kill };
  }

  /** Runs one of Deno's tools on the project, to its end or `signal`. */
  async tool(
    command: string,
    args: string[],
    signal?: AbortSignal,
  ): Promise<{ success: boolean; stdout: string; stderr: string }> {
    const importing = (this.options.denoFlags ?? []).filter((flag) =>
      /^(--(allow|deny)-import|-I|--unstable-)/.test(flag)
    );
    if (
      this.options.denoFlags?.some((flag) => /^(-A|--allow-all)$/.test(flag))
    ) {
      importing.push("--allow-import");
    }
    signal?.throwIfAborted();
    const { child, kill } = this
      .spawn([command, ...this.lockFlags, ...importing, ...args]);
    signal?.addEventListener("abort", kill);
    const { success, stdout, stderr } = await child.output();
    this.throwIfOver();
    const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
    return { success, stdout: text(stdout), stderr: text(stderr) };
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#over = true;
    this.#signal?.removeEventListener("abort", this.#stop);
    this.#stop();
    await Promise.all([...this.#children.keys()].map(({ status }) => status));
    this.scratch[Symbol.dispose]();
  }
}
