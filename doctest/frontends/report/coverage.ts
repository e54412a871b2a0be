/** Coverage in words, and as LCOV. */

import { relative, sep } from "node:path";
import type { FileCoverage } from "../../engine/coverage/lines.ts";
import type { Coverage } from "../../engine/coverage/mod.ts";
import { displayPath } from "../../project/read/project.ts";
import type { CoverageOptions } from "../../project/settings/options.ts";
import { plural } from "./reporter.ts";

const TITLES = {
  lines: "Lines that an example reaches",
  exports: "Exports that an example uses",
  comments: "Exports that have a comment",
};

type Measure = keyof typeof TITLES;
type Share = [some: number, all: number];

/** What is not covered, and then the totals. */
export function describeCoverage(coverage: Coverage): string {
  const { files, exports, others } = coverage;
  const placed = (some: Coverage["exports"]) =>
    some.map(({ path, line, name }) => `${displayPath(path)}:${line}: ${name}`);
  const missed = files.filter(({ lines }) => [...lines.values()].includes(0))
    .map((file) =>
      `${displayPath(file.path)}: ${gapsOf(file)} (${
        percent(reached([file]))
      } reached)`
    );
  const lists = {
    "Lines that no example reaches": missed,
    "Exports that no example uses": placed(
      exports.filter((one) => !one.isUsed),
    ),
    "Exports with no comment": placed(exports.filter((one) => !one.hasComment)),
  };
  const shares = sharesOf(coverage);
  const isElsewhere = shares.lines[0] === 0 && others.length > 0;
  return [
    ...Object.entries(lists).filter(([, lines]) => lines.length > 0)
      .map(([title, lines]) => `${title}:\n  ${lines.join("\n  ")}\n`),
    ...Object.entries(shares).map(([name, share]) =>
      `${TITLES[name as Measure]}: ${share.join(" of ")} (${percent(share)})`
    ),
    ...isElsewhere
      ? [
        `The examples ran ${plural(others.length, "other file")}, such as ${
          displayPath(others[0])
        }. To measure those, name them in "coverage.paths"`,
      ]
      : [],
  ].join("\n");
}

/** A sentence for each minimum that is not met. With nothing to measure, none is. */
export function shortfalls(
  coverage: Coverage,
  minimums: CoverageOptions = {},
): string[] {
  return Object.entries(sharesOf(coverage)).flatMap(([name, [some, all]]) => {
    const least = minimums[name as Measure];
    if (!least || all > 0 && some * 100 >= least * all) return [];
    const share = all > 0 ? percent([some, all]) : "none was found";
    return `${
      TITLES[name as Measure]
    }: ${share}, and "coverage.${name}" asks for ${least}%`;
  });
}

/** The text of `lcov.info`, with paths from `root`. */
export function lcovOf({ files }: Coverage, root: string): string {
  return files.flatMap((file) => {
    const functions = [...file.functions];
    const ways = [...file.branches.values()].flatMap((
      { line, counts },
      block,
    ) => counts.map((count, way) => [line, block, way, count]));
    const [hit, found] = reached([file]);
    return [
      "TN:",
      `SF:${relative(root, file.path).replaceAll(sep, "/")}`,
      ...functions.map(([name, { line }]) => `FN:${line},${name}`),
      ...functions.map(([name, { count }]) => `FNDA:${count},${name}`),
      `FNF:${functions.length}`,
      `FNH:${functions.filter(([, { count }]) => count > 0).length}`,
      ...ways.map((way) => `BRDA:${way}`),
      `BRF:${ways.length}`,
      `BRH:${ways.filter((way) => way[3] > 0).length}`,
      ...inOrder(file).map((pair) => `DA:${pair}`),
      `LF:${found}`,
      `LH:${hit}`,
      "end_of_record",
    ];
  }).map((line) => `${line}\n`).join("");
}

function sharesOf({ files, exports }: Coverage): Record<Measure, Share> {
  return {
    lines: reached(files),
    exports: [exports.filter((one) => one.isUsed).length, exports.length],
    comments: [exports.filter((one) => one.hasComment).length, exports.length],
  };
}

function reached(files: FileCoverage[]): Share {
  const counts = files.flatMap(({ lines }) => [...lines.values()]);
  return [counts.filter((count) => count > 0).length, counts.length];
}

/** It is rounded down, so that 100% means all. */
function percent([some, all]: Share): string {
  return all === 0 ? "none found" : `${Math.floor(some * 1000 / all) / 10}%`;
}

function inOrder({ lines }: FileCoverage): [line: number, count: number][] {
  return [...lines].sort(([a], [b]) => a - b);
}

/** `3, 7-12`. A range goes on over the lines that have no statement. */
function gapsOf(file: FileCoverage): string {
  const gaps: number[][] = [];
  inOrder(file).forEach(([line, count], i, all) => {
    if (count > 0) return;
    if (all[i - 1]?.[1] === 0) gaps.at(-1)![1] = line;
    else gaps.push([line]);
  });
  return gaps.map((gap) => gap.join("-")).join(", ");
}
