/** Starts one process, in the same way on Deno and on Node. */

import { spawn as nodeSpawn } from "node:child_process";
import process from "node:process";
import { PassThrough, Readable, Writable } from "node:stream";
import { type Ending, endingOf } from "./os.ts";

/** A process with every stream piped. */
export interface Child {
  pid: number;
  /** What is written after the process has ended is dropped. */
  stdin: Writable;
  stdout: Readable;
  stderr: Readable;
  /** Its output may not all be read by then. */
  ended: Promise<Ending>;
}

/** How to start it. */
export interface ChildOptions {
  cwd?: string;
  /** Added to the runner's own environment. What is `undefined` is taken out. */
  env?: Record<string, string | undefined>;
  /** Put it in a group of its own, which Ctrl-C does not reach. */
  detached?: boolean;
  /** Have `stdin` and `stdout` be its descriptors 3 and 4. Not for Deno. */
  talksAside?: boolean;
}

/** Starts `program`, or throws. */
export function spawn(
  program: string,
  args: string[],
  options: ChildOptions = {},
): Child {
  const start = typeof Deno === "undefined" || options.talksAside
    ? spawnOnNode
    : spawnOnDeno;
  const child = start(program, args, options);
  child.stdin.on("error", () => {});
  child.ended.then(() => child.stdin.destroy());
  return child;
}

/**
 * Deno's `node:child_process` must not be used: it takes a call of Deno for
 * one of Node, and adds `-A`, which would give an example every permission.
 */
function spawnOnDeno(
  program: string,
  args: string[],
  options: ChildOptions,
): Child {
  const env = Object.entries({ ...Deno.env.toObject(), ...options.env })
    .filter(([, value]) => value !== undefined);
  const { pid, stdin, stdout, stderr, status } = new Deno.Command(program, {
    ...options,
    clearEnv: true,
    env: Object.fromEntries(env) as Record<string, string>,
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const input = stdin.getWriter();
  const encoder = new TextEncoder();
  return {
    pid,
    stdin: new Writable({
      decodeStrings: false,
      write(chunk, _, done) {
        const bytes = typeof chunk === "string" ? encoder.encode(chunk) : chunk;
        input.write(bytes).catch(() => {});
        done();
      },
      destroy(error, done) {
        input.close().catch(() => {});
        done(error);
      },
    }),
    stdout: Readable.from(stdout, { objectMode: false }),
    stderr: Readable.from(stderr, { objectMode: false }),
    ended: status.then(({ code, signal }) => endingOf(code, signal)),
  };
}

function spawnOnNode(
  program: string,
  args: string[],
  options: ChildOptions,
): Child {
  const child = nodeSpawn(program, args, {
    ...options,
    env: { ...process.env, ...options.env },
    windowsHide: true,
    stdio: options.talksAside
      ? ["ignore", "ignore", "pipe", "pipe", "pipe"]
      : "pipe",
  }).on("error", () => {});
  const { pid, stdio } = child;
  const [stdin, stdout, stderr] =
    (options.talksAside ? [stdio[3], stdio[4], stdio[2]] : stdio) as [
      Writable,
      Readable,
      Readable,
    ];
  if (pid === undefined) throw new Error("it is missing, or may not be run");
  const ended: Child["ended"] = new Promise((resolve) =>
    child.on("exit", (code, signal) => resolve(endingOf(code, signal)))
  );
  // Node drops the output that nobody is reading when the process ends.
  const kept = (stream: Readable) => stream.pipe(new PassThrough());
  return { pid, stdin, stdout: kept(stdout), stderr: kept(stderr), ended };
}
