/** Starts the runner's processes, and sees that none outlives it. */

import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../../core/usage_error.ts";
import { Cleaner } from "./cleaner.ts";
import { kill } from "./kill.ts";
import { findShell, IS_WINDOWS, retrying } from "./os.ts";
import { type Child, spawn } from "./spawn.ts";

const ENV = {
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
  // With it, `node:test` in an example would report to the test that runs us.
  NODE_TEST_CONTEXT: undefined,
  RUST_BACKTRACE: "0",
  DENO_NO_UPDATE_CHECK: "1",
};

/** A process that was started. */
export interface Started extends Child {
  kill(): void;
}

/** How to start a process. */
export interface SpawnOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** Have `kill` also end the processes that it starts in turn. */
  ownGroup?: boolean;
  /** Join standard error to standard output, where there is a shell to do it. */
  joinOutput?: boolean;
  /** Have `stdin` and `stdout` be its descriptors 3 and 4. */
  talksAside?: boolean;
}

/** The processes of one runner. Disposing of it ends them. */
export class Processes implements AsyncDisposable {
  readonly #signal?: AbortSignal;
  /** With the number that a signal is sent to, which is negative for a group. */
  readonly #running = new Map<Started, number>();
  readonly #stop = () => this.#running.forEach((_, one) => one.kill());
  readonly #waiting: (() => void)[] = [];
  #freeSlots: number;
  #over = false;
  #folder?: string;
  readonly #cleaner = new Cleaner();

  constructor(slots: number, signal?: AbortSignal) {
    this.#freeSlots = slots;
    this.#signal = signal;
    signal?.addEventListener("abort", this.#stop);
  }

  /** Runs `work` once one of the slots is free. */
  async withSlot<T>(work: () => Promise<T>): Promise<T> {
    if (this.#freeSlots > 0) this.#freeSlots--;
    else await new Promise<void>((go) => this.#waiting.push(go));
    try {
      this.throwIfOver();
      return await work();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#freeSlots++;
    }
  }

  /** Throws once the runner has been interrupted or disposed of. */
  throwIfOver(): void {
    this.#signal?.throwIfAborted();
    if (this.#over) throw new Error("Cannot go on: the run is over");
  }

  /** Starts `command`, a program and its arguments, with every stream piped. */
  spawn(command: string[], options: SpawnOptions = {}): Started {
    this.throwIfOver();
    const detached = !IS_WINDOWS && !!options.ownGroup;
    const shell = options.joinOutput && findShell();
    const [program, ...args] = shell
      ? [shell, "-c", 'exec "$@" 2>&1', "sh", ...command]
      : command;
    let child: Child;
    try {
      const env = { ...ENV, ...options.env };
      const { cwd, talksAside } = options;
      child = spawn(program, args, { cwd, env, detached, talksAside });
    } catch (error) {
      const { message } = error as Error;
      throw new UsageError(`Cannot start ${command[0]}: ${message}`);
    }
    const started: Started = {
      ...child,
      kill: () => {
        if (this.#running.has(started)) kill(child.pid, !!options.ownGroup);
      },
    };
    this.#running.set(started, detached ? -child.pid : child.pid);
    this.#tellCleaner();
    child.ended.then(() => {
      if (detached) started.kill();
      this.#running.delete(started);
      this.#tellCleaner();
    });
    return started;
  }

  /** Runs `command` to its end, with no input. */
  async output(
    command: string[],
    options?: SpawnOptions,
  ): Promise<{ success: boolean; stdout: string; stderr: string }> {
    const child = this.spawn(command, options);
    child.stdin.end();
    const [{ code }, stdout, stderr] = await Promise.all([
      child.ended,
      readTail(child.stdout, Infinity),
      readTail(child.stderr),
    ]);
    this.throwIfOver();
    return { success: code === 0, stdout, stderr };
  }

  /** A folder that lasts as long as the runner. Most runs need none. */
  temporaryFolder(): string {
    this.throwIfOver();
    try {
      // On macOS it is behind a link, which Node's permissions do not follow.
      this.#folder ??= realpathSync(mkdtempSync(join(tmpdir(), "scalinata-")));
    } catch (error) {
      throw new UsageError(
        `Cannot write in the temporary folder ${tmpdir()}: ` +
          `${(error as Error).message}. Set TMPDIR to a folder that exists`,
      );
    }
    this.#tellCleaner();
    return this.#folder;
  }

  #tellCleaner(): void {
    this.#cleaner.tell([...this.#running.values()], this.#folder);
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#over = true;
    this.#signal?.removeEventListener("abort", this.#stop);
    this.#stop();
    await Promise.all([...this.#running.keys()].map(({ ended }) => ended));
    const folder = this.#folder;
    try {
      const options = { recursive: true, force: true };
      if (folder) retrying(() => rmSync(folder, options));
    } finally {
      this.#folder = undefined;
      this.#tellCleaner();
      await this.#cleaner.finish();
    }
  }
}

/** The end of a stream, which is where a program says why it stopped. */
export async function readTail(
  stream: AsyncIterable<Uint8Array>,
  length = 65_536,
): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  for await (const chunk of stream) {
    text = (text + decoder.decode(chunk, { stream: true })).slice(-length);
  }
  return text;
}
