/** `s` as a pattern beside a regular expression, and on hostile input. */

import { s } from "scalinata";
import { duration, race, row } from "./measure.ts";

const operations = 100_000;
const levels = ["INFO", "WARN", "ERROR"];

/** Lines split out of one text, as a file's are. One in eight does not match. */
function linesOf(line: (i: number) => string): string[] {
  return Array.from(
    { length: operations },
    (_, i) => i % 8 === 7 ? `    at handler (line ${i})` : line(i),
  ).join("\n").split("\n");
}

const logs = linesOf((i) =>
  `[${levels[i % 3]}] worker-${i % 97}: request ${i} took ${i % 311} ms`
);
const paths = linesOf((i) => `/users/${i}/posts/hello-${i % 31}`);
const settings = linesOf((i) => `KEY_${i % 100}=value ${i}`);

const Log = s("[$level] $source: $message");
const Path = s("/users/$id/posts/$slug");
const Setting = s("$key=$value");
const log = /^\[(?<level>.*?)\] (?<source>.*?): (?<message>.*)$/s;
const path = /^\/users\/(?<id>.*?)\/posts\/(?<slug>.*)$/s;
const setting = /^(?<key>.*?)=(?<value>.*)$/s;

function summing(
  lines: string[],
  score: (line: string) => number,
): () => number {
  return () => lines.reduce((sum, line) => sum + score(line), 0);
}

const suites = [{
  work: "s on log lines, three holes",
  ours: summing(logs, (line) => {
    const found = Log.unapply(line).orNull();
    return found
      ? found.level.length + found.source.length * found.message.length
      : 0;
  }),
  peer: summing(logs, (line) => {
    const found = log.exec(line)?.groups;
    return found
      ? found.level.length + found.source.length * found.message.length
      : 0;
  }),
}, {
  work: "s on paths, two holes",
  ours: summing(paths, (line) => {
    const found = Path.unapply(line).orNull();
    return found ? found.id.length * found.slug.length : 0;
  }),
  peer: summing(paths, (line) => {
    const found = path.exec(line)?.groups;
    return found ? found.id.length * found.slug.length : 0;
  }),
}, {
  work: "s on settings, two holes",
  ours: summing(settings, (line) => {
    const found = Setting.unapply(line).orNull();
    return found ? found.key.length * found.value.length : 0;
  }),
  peer: summing(settings, (line) => {
    const found = setting.exec(line)?.groups;
    return found ? found.key.length * found.value.length : 0;
  }),
}];

// A program has many patterns, so the engine sees them all before any is timed.
for (const { ours } of suites) ours();

for (const { work, ours, peer } of suites) {
  await race({
    work,
    operations,
    ours,
    peers: { "RegExp, named groups": peer },
    rounds: 21,
  });
}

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
// Four times the input: linear time is 4×, quadratic 16×.
row("scalinata, 250 kB", duration(quarter));
row(
  "scalinata, 1 MB",
  `${duration(whole).padEnd(9)} ${(whole / quarter).toFixed(1)}× the time`,
);
for (const size of [250, 1000]) {
  const ns = timeToRefuse(size, (input) => hostileRegExp.test(input));
  row(`RegExp, ${size} bytes`, duration(ns));
}
