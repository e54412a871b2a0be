/** Sends output and frames down one pipe, so that they stay in order. */

import type { Frame } from "./frame.ts";
import { internals } from "./internals.ts";

const { Console, inspectArgs, core: { print } } = internals;
const { stringify } = JSON;
const { inspect } = Deno;

/** Sends a frame. One that `canWait` goes with the next, which saves a write. */
export type Send = (frame: Frame, canWait?: boolean) => void;

/** Returns the function that sends a frame. */
export function openChannel(secret: string): Send {
  // Elsewhere the runner has joined the two streams before the process started.
  if (Deno.build.os === "windows") {
    const { stdout, stderr } = Deno;
    Object.assign(console, new Console((text) => print(text, false)));
    Object.defineProperties(stderr, {
      write: { value: stdout.write.bind(stdout), writable: true },
      writeSync: { value: stdout.writeSync.bind(stdout), writable: true },
      writable: { get: () => stdout.writable },
    });
  }
  let waiting = "";
  return (frame, canWait) => {
    waiting += `${secret}${stringify(frame)}\n`;
    if (canWait) return;
    print(waiting, false);
    waiting = "";
  };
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
