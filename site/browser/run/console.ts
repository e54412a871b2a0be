/** Deno's console, for the sandbox. */

import { format, formatAsNode, inspectWith } from "./inspect.ts";
import { table } from "./table.ts";

/** Where a console's work goes. */
export interface Terminal {
  /** Prints text, and ends the line. `asNode` is how Node would have put it. */
  print(text: string, asNode?: string): void;
  /** A false assertion, which fails an example as it does in the runner. */
  refute(message: string): void;
}

/** The methods of a console that prints what Deno's does. */
export function createConsole({ print, refute }: Terminal): Partial<Console> {
  const counts = new Map<string, number>();
  const timers = new Map<string, number>();
  let indent = "";

  function log(...args: unknown[]): void {
    const indented = (text: string) =>
      indent + text.replaceAll("\n", `\n${indent}`);
    print(indented(format(args)), indented(formatAsNode(args)));
  }

  function group(...label: unknown[]): void {
    if (label.length > 0) log(...label);
    indent += "  ";
  }

  function timeLog(label = "default", ...args: unknown[]): void {
    const start = timers.get(`${label}`);
    if (start === undefined) return log(`Timer '${label}' does not exist`);
    const elapsed = performance.now() - start;
    const digits = [100, 10, 1].filter((bound) => elapsed < bound).length;
    log("%s: %sms", label, elapsed.toFixed(digits), ...args);
  }

  return {
    ...{ log, info: log, debug: log, warn: log, error: log, dirxml: log },
    ...{ group, groupCollapsed: group, timeLog },
    groupEnd: () => void (indent = indent.slice(2)),
    clear: () => void (indent = ""),
    dir: (value, options) =>
      log(typeof value === "string" ? value : inspectWith(value, options)),
    assert(holds, ...args) {
      if (holds) return;
      refute(`console.assert failed${args.length ? `: ${format(args)}` : ""}`);
    },
    count(label = "default") {
      const count = (counts.get(`${label}`) ?? 0) + 1;
      counts.set(`${label}`, count);
      print(`${label}: ${count}`);
    },
    countReset(label = "default") {
      if (counts.has(`${label}`)) counts.set(`${label}`, 0);
      else log(`Count for '${label}' does not exist`);
    },
    time(label = "default") {
      if (timers.has(`${label}`)) log(`Timer '${label}' already exists`);
      else timers.set(`${label}`, performance.now());
    },
    timeEnd(label = "default") {
      timeLog(label);
      timers.delete(`${label}`);
    },
    // The runner does not count a stack's frames as output.
    trace: (...args) => print(args.length ? `Trace: ${format(args)}` : "Trace"),
    table(data, properties) {
      if (typeof data !== "object" || data === null) return log(data);
      const onOneLine = { depth: 1, compact: true, breakLength: Infinity };
      log(table(data, properties, (cell) => inspectWith(cell, onOneLine)));
    },
  };
}
