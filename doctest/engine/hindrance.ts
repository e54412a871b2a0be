/** Finds, in a trace and the files behind it, what kept an example from its end. */

import { type Excuse, NEEDS_BUILD } from "../core/excuses/excuse.ts";
import type { Trace } from "../core/trace.ts";
import { isPath } from "../project/imports/link.ts";
import type { LinkedTest } from "../project/unit.ts";

const NEVER_SETTLES = /nothing will( ever)? settle/;

const NOT_CALLABLE = /^TypeError: (\S+) is not a (function|constructor)/;

/** Why an example could not end, if that is no fault of its code. */
export function hindranceOf(
  { stop, settled, errors }: Trace,
  test: LinkedTest,
): Excuse | undefined {
  if (stop?.by === "timeout" && settled) {
    return { reason: "it leaves something running" };
  }
  const thrown = [...errors, ...stop?.by === "error" ? [stop.thrown] : []];
  const waits = thrown.some(({ message }) => NEVER_SETTLES.test(message));
  if (waits && !/\bnew Promise\b/.test(test.program.code)) {
    return { reason: "it waits for an event, or for its user" };
  }
  const callee = NOT_CALLABLE.exec(thrown.at(-1)?.message ?? "")?.[1];
  if (callee && isRequiredSource(callee, test)) {
    return { reason: NEEDS_BUILD };
  }
}

/** Whether `name` is a required module, whose default export a build would give instead. */
function isRequiredSource(
  name: string,
  { edges, closure, program: { code } }: LinkedTest,
): boolean {
  return edges.some(({ kind, specifier, link, at }) =>
    kind === "require" && !isPath(specifier) && link.is === "local" &&
    code.endsWith(` ${name} = require(`, at) &&
    /^export default\b|\bas default\b/m.test(closure.files.get(link.path)!.text)
  );
}
