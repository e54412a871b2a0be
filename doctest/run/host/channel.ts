/** Sends output and frames down one pipe, so that they stay in order. */

import type { Frame } from "./frame.ts";

/** The parts of Deno's console that it offers in no other way. */
interface Internals {
  Console: new (print: (text: string) => void) => Console;
  inspectArgs(args: unknown[], options: Deno.InspectOptions): string;
  core: { print(text: string, isError: boolean): void };
}

const { Console, inspectArgs, core: { print } }: Internals = Reflect.get(
  Deno,
  Object(Deno).internal,
);
const { stringify } = JSON;
const { inspect } = Deno;

/**
 * Takes the secret from standard input, which leaves that empty, and joins
 * standard error to standard output. Returns the function that sends a frame.
 */
export function openChannel(): (frame: Frame) => void {
  const buffer = new Uint8Array(64);
  let secret = "";
  for (let size; (size = Deno.stdin.readSync(buffer));) {
    secret += String.fromCharCode(...buffer.subarray(0, size));
  }
  const { stdout, stderr } = Deno;
  const redirected = new Console((text) => print(text, false));
  Object.assign(console, redirected);
  Object.defineProperties(stderr, {
    write: { value: stdout.write.bind(stdout), writable: true },
    writeSync: { value: stdout.writeSync.bind(stdout), writable: true },
    writable: { get: () => stdout.writable },
  });
  return (frame) => print(`${secret}${stringify(frame)}\n`, false);
}

/** A value as Deno prints it, with nothing left out. */
export function inspectWhole(value: unknown): string {
  return inspect(value, {
    colors: false,
    depth: Infinity,
    iterableLimit: Infinity,
    strAbbreviateSize: Infinity,
  });
}

/** What `console.log` prints for `args`. */
export function format(args: unknown[]): string {
  return inspectArgs(args, { colors: false });
}
