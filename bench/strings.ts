/** `s` as a pattern beside a regular expression, and on hostile input. */

import { s } from "scalinata";
import { duration, race, row } from "./measure.ts";

const operations = 100_000;
const levels = ["INFO", "WARN", "ERROR"];

// One line in eight does not match. Lines are split out of one text, as lines
// read from a file are.
const lines = Array.from(
  { length: operations },
  (_, i) =>
    i % 8 === 7
      ? `    at handler (server.ts:${i})`
      : `[${levels[i % 3]}] worker-${i % 97}: request ${i} took ${i % 311} ms`,
).join("\n").split("\n");

const Line = s("[$level] $source: $message");
const regExp = /^\[(?<level>.*?)\] (?<source>.*?): (?<message>.*)$/s;

await race({
  work: "s with three holes",
  operations,
  ours: () => {
    let sum = 0;
    for (const line of lines) {
      const found = Line.unapply(line);
      if (!found.isDefined) continue;
      const { level, source, message } = found.value;
      sum += level.length + 2 * source.length + 3 * message.length;
    }
    return sum;
  },
  peers: {
    "RegExp, named groups": () => {
      let sum = 0;
      for (const line of lines) {
        const found = regExp.exec(line);
        if (!found) continue;
        const { level, source, message } = found.groups!;
        sum += level.length + 2 * source.length + 3 * message.length;
      }
      return sum;
    },
  },
  targets: { "RegExp, named groups": 0.8 },
});

// Both ends fit and "ab" is everywhere, but "ac" never comes: a backtracking
// matcher tries every way to place the first two separators.
const Hostile = s("<${a}ab${b}ab${c}ac${d}>");
const hostileRegExp = /^<(.*?)ab(.*?)ab(.*?)ac(.*)>$/s;

/** The least time of several: a busy machine only ever adds to it. */
function timeToRefuse(
  size: number,
  matches: (input: string) => boolean,
): number {
  const input = `<${"ab".repeat(size / 2)}>`;
  return Math.min(...Array.from({ length: 50 }, () => {
    const start = performance.now();
    if (matches(input)) throw new Error("Cannot time a refusal: it matched");
    return (performance.now() - start) * 1e6;
  }));
}

const [quarter, whole] = [250_000, 1_000_000].map((size) =>
  timeToRefuse(size, (input) => Hostile.unapply(input).isDefined)
);
console.log("s on input made to force backtracking");
row("scalinata, 250 kB", duration(quarter));
row(
  "scalinata, 1 MB",
  `${duration(whole).padEnd(9)} ${(whole / quarter).toFixed(1)}× the time`,
  // Four times the input: linear time is 4×, quadratic 16×.
  { goal: "linear, under 8×", met: whole / quarter < 8 },
);
for (const size of [250, 1000]) {
  const ns = timeToRefuse(size, (input) => hostileRegExp.test(input));
  row(`RegExp, ${size} bytes`, duration(ns));
}
