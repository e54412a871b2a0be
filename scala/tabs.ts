/** Finds a page's Scala tabs, and reads their flags. */

import { type Block, findBlocks } from "../doctest/core/parse/blocks.ts";
import {
  type Example,
  parseInfo,
  parseMarkdown,
} from "../doctest/core/parse/mod.ts";
import { VERSION } from "./install.ts";

/** Something wrong at a line of a page. */
export interface Problem {
  line: number;
  message: string;
}

/** A `scala` fence. */
export interface Tab {
  page: string;
  /** The line of the opening fence. */
  line: number;
  code: string;
  /** A library or a later Scala, without which it cannot be checked. */
  needs?: string;
  /** The example that it stands beside. */
  example?: Example;
  /** What is wrong with the fence itself. */
  problems: Problem[];
}

/** The libraries that `needs` may name, each as its imports begin. */
export const LIBRARIES: readonly string[] = ["gears", "cats"];

/** `scala`, or a slip such as `scla` or `scala3`. */
const LIKE_SCALA = /^s[acl]{3,5}\d*$/;

/** The tabs in the text of `page`, and the blocks that were meant as tabs. */
export function findTabs(page: string, text: string): Tab[] {
  const blocks = findBlocks(text);
  const { examples } = parseMarkdown(text);
  return blocks.flatMap((block, i) => {
    const { line, content: code } = block;
    const { lang } = parseInfo(block.info);
    if (!LIKE_SCALA.test(lang)) {
      return swallowedTab(block)
        .map((problem) => ({ page, line, code, problems: [problem] }));
    }
    const flags = block.info.trim().slice(lang.length).match(/[^\s,]+/g) ?? [];
    const needs = /^needs=(.*)/.exec(flags[0] ?? "")?.[1];
    const before = block.adjacent ? blocks[i - 1].line : undefined;
    const example = examples.find(({ line, output }) =>
      before === (output?.line ?? line)
    );
    const problems = fenceProblems(block, lang, flags, needs)
      .map((message) => ({ line, message }));
    return { page, line, code, needs, example, problems };
  });
}

function fenceProblems(
  { closed, marker, content }: Block,
  lang: string,
  flags: string[],
  needs?: string,
): string[] {
  if (!closed) return [`This fence is never closed: end it with ${marker}`];
  if (lang !== "scala") return [`Cannot read "${lang}": did you mean "scala"?`];
  if (flags.length === 0) return [];
  if (flags.length > 1 || !needs || !isKnown(needs)) {
    return [
      `Cannot read "${flags.join(" ")}": a tab's only flag is ` +
      `${LIBRARIES.map((name) => `needs=${name}`).join(", ")}, ` +
      `or a Scala later than ${VERSION}, as in needs=3.7`,
    ];
  }
  const isImported = new RegExp(`^\\s*import ${needs}\\.`, "m").test(content);
  return LIBRARIES.includes(needs) && !isImported
    ? [`This tab needs ${needs}, but imports nothing from it`]
    : [];
}

function isKnown(needs: string): boolean {
  return LIBRARIES.includes(needs) ||
    /^3\.\d+(\.\d+)?$/.test(needs) &&
      needs.localeCompare(VERSION, "en", { numeric: true }) > 0;
}

/** Notices a tab that Markdown reads as part of the block before it. */
function swallowedTab({ kind, line, marker, content }: Block): Problem[] {
  const row = content.split("\n").findIndex((text) =>
    // A longer fence around it shows it on purpose.
    /^\s*(`{3,}|~{3,})\s*scala\b/i.exec(text)?.[1].startsWith(marker)
  );
  return row < 0 ? [] : [{
    line: line + row + (kind === "html" ? 0 : 1),
    message: "This tab is not checked: Markdown reads it as part of the " +
      `block at line ${line}`,
  }];
}
