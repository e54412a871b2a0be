/** A console that prints text as Node's does, where a browser's shows objects. */

import { formatWithOptions, inspect } from "node-inspect-extracted";

const now = performance.now.bind(performance);

/** From now on, the console's output goes to `write`. */
export function replaceConsole(write: (text: string) => void): void {
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  let indent = "";
  const print = (text: string) => write(`${text.replace(/^/gm, indent)}\n`);
  const log = (...args: unknown[]) => print(formatWithOptions({}, ...args));
  function group(...args: unknown[]): void {
    if (args.length > 0) log(...args);
    indent += "  ";
  }
  function timeLog(label = "default", ...args: unknown[]): void {
    if (!starts.has(label)) return;
    log("%s: %sms", label, (now() - starts.get(label)!).toFixed(3), ...args);
  }
  Object.assign(console, {
    log,
    info: log,
    debug: log,
    warn: log,
    error: log,
    dirxml: log,
    trace: (...args: unknown[]) =>
      print(`Trace: ${formatWithOptions({}, ...args)}`),
    dir: (value: unknown, options = {}) => print(inspect(value, options)),
    table: (data: unknown, columns?: string[]) =>
      typeof data === "object" && data
        ? print(table(data, columns))
        : log(data),
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      print(`${label}: ${counts.get(label)}`);
    },
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, now()),
    timeLog,
    timeEnd(label = "default") {
      timeLog(label);
      starts.delete(label);
    },
  });
}

function table(data: object, columns?: string[]): string {
  const cell = (value: unknown) =>
    inspect(value, { depth: 0, breakLength: Infinity });
  const isRow = (value: unknown): value is object => Object(value) === value;
  const entries = Object.entries(data);
  const values = entries.map(([, value]) => value);
  const keys = columns ??
    [...new Set(values.filter(isRow).flatMap((row) => Object.keys(row)))];
  const last = values.every(isRow) ? [] : ["Values"];
  const rows = [
    ["(index)", ...keys, ...last],
    ...entries.map(([index, row]) => [
      index,
      ...keys.map((key) =>
        isRow(row) && key in row ? cell(Reflect.get(row, key)) : ""
      ),
      ...last.map(() => isRow(row) ? "" : cell(row)),
    ]),
  ];
  const widths = rows[0].map((_, i) =>
    Math.max(...rows.map((row) => row[i].length))
  );
  const rule = ([left, middle, right]: string) =>
    left + widths.map((width) => "─".repeat(width + 2)).join(middle) + right;
  const [head, ...body] = rows.map((row) =>
    `│ ${row.map((text, i) => text.padEnd(widths[i])).join(" │ ")} │`
  );
  return [rule("┌┬┐"), head, rule("├┼┤"), ...body, rule("└┴┘")].join("\n");
}
