/** Sends output and frames down one pipe, so that they stay in order. */

import type { Frame } from "./frame.ts";
import { internals } from "./internals.ts";

const { Console, inspectArgs, core: { print } } = internals;
const { stringify } = JSON;
const { inspect } = Deno;

/**
 * Announces a secret, and joins standard error to standard output. Returns the
 * function that sends a frame.
 */
export function openChannel(): (frame: Frame) => void {
  const secret = `\x1e${Math.random()}${Math.random()}\x1e`;
  print(`${secret}\n`, false);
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
