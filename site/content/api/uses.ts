/** Finds the examples that use each export, and shows a lesson's on its page. */

import { dirname } from "node:path";
import type { Example } from "../../../doctest/core/parse/mod.ts";
import { chainOf } from "../../../doctest/core/program/files.ts";
import { Baseline, Engine } from "../../../doctest/engine.ts";
import type { Settings } from "../../settings/mod.ts";
import type { Sources } from "../sources.ts";
import { markdownText } from "../../render/mod.ts";
import { fenced } from "../markdown.ts";
import type { Page } from "../page.ts";
import { type Block, moved } from "./blocks.ts";
import type { Entry } from "./entries.ts";
import { importsOf } from "./imports.ts";
import type { Reference } from "./reference.ts";
import { way } from "./links.ts";

/** An example of a written page. */
export interface Use {
  page: Page;
  example: Example;
  /** Whether it must pass for the site to be built. */
  isChecked: boolean;
}

/** The examples that must pass for the site to be built, each with its file. */
export function checkedExamples(
  sources: Sources,
  { runner }: Settings,
): Map<Example, string> {
  const baseline = Baseline.of(runner, { mayBeMissing: true });
  const engine = new Engine(runner);
  return new Map([...sources.checked].flatMap(([file, page]) => {
    const excused = new Set(
      engine.testsOf(page).filter((test) => baseline?.lists(test))
        .map(({ example }) => example.line),
    );
    return page.examples
      .filter(({ flags, skipReason, mustFail, line }) =>
        !flags.ignore && !skipReason && !mustFail && !excused.has(line)
      )
      .map((example) => [example, file] as const);
  }));
}

/** The entries that an example in `file` uses. */
export function entriesUsed(
  example: Example,
  file: string,
  reference: Reference,
  modules: Record<string, string>,
): Set<Entry> {
  return new Set(
    importsOf(example, dirname(file), modules)
      .flatMap((one) => reference.entryOf(one) ?? []),
  );
}

/** For each entry, the examples of `book` that use it, in reading order. */
export function usesIn(
  book: Page[],
  checked: Map<Example, string>,
  reference: Reference,
  modules: Record<string, string>,
): Map<Entry, Use[]> {
  const all = book.flatMap((page) =>
    page.examples.flatMap((example) =>
      [...entriesUsed(example, page.sourceFile!, reference, modules)]
        .map((entry) => ({
          entry,
          page,
          example,
          isChecked: checked.has(example),
        }))
    )
  );
  return Map.groupBy(all, ({ entry }) => entry);
}

/** Links to the sections of the book whose examples use an entry. */
export function lessonLinks({ chapter, path }: Entry, uses: Use[]): string[] {
  const firsts = [...Map.groupBy(uses, ({ page }) => page).values()]
    .map(([first]) => first);
  const { taught = [], used = [] } = Object.groupBy(
    firsts,
    ({ page }) => page.path.startsWith(`${chapter}/`) ? "taught" : "used",
  );
  const line = (label: string, all: Use[]) =>
    all.length > 0
      ? `**${label}:** ${all.map((use) => linkTo(use, path)).join(" · ")}`
      : "";
  return [line("Taught in", taught), line("Used in", used)];
}

/**
 * The shortest of the examples, with any that it continues. A solution is
 * none, and one that must not compile is shown only for want of another.
 */
export function lessonExample({ path }: Entry, uses: Use[]): Block[] {
  const [best] = uses.filter((use) => use.isChecked && !use.example.exercise)
    .map((use) => ({
      use,
      fails: Number(Boolean(use.example.flags.compileFail)),
      length: chainOf(use.example).reduce((n, x) => n + x.code.length, 0),
    }))
    .sort((a, b) => a.fails - b.fails || a.length - b.length);
  if (!best) return [];
  const { page, example } = best.use;
  return [
    "## In a lesson",
    `From ${linkTo(best.use, path)}:`,
    ...chainOf(example).map((block) => blockOf(block, page)),
  ];
}

function blockOf(example: Example, page: Page): Block {
  const { code, syntax, previous, output, line } = example;
  const fence = fenced(code, previous ? `${syntax} continue` : syntax);
  const origin = page.origins[page.examples.indexOf(example)];
  const placed = moved({ example, origin }, 1 - line);
  if (!output) return { text: fence, placed: [placed] };
  const text = `${fence}\n\n${fenced(output.text, "output")}`;
  placed.example.output = {
    ...output,
    line: fence.split("\n").length + 2,
    endLine: text.split("\n").length,
  };
  return { text, placed: [placed] };
}

function linkTo({ page, example }: Use, from: string): string {
  const heading = page.document.headings
    .findLast(({ line }) => line < example.line);
  const hash = heading && heading.level > 1 ? `#${heading.id}` : "";
  return `[${markdownText(page.title)}](${way(from, page.path)}${hash})`;
}
