/** Turns a page's blocks into examples. */

import { CHAIN_BLOCKS } from "../limits.ts";
import { type Block, findBlocks } from "./blocks.ts";
import { type Example, type Failure, isRun, type Parsed } from "./example.ts";
import { isMisspeltOutput, meantLanguage, parseInfo } from "./info.ts";
import { mdxRows } from "./mdx.ts";

/** Finds the examples of a Markdown or MDX page. */
export function parseMarkdown(text: string, { mdx = false } = {}): Parsed {
  const blocks = findBlocks(text, mdx ? mdxRows : undefined);
  return linkExamples(collectExamples(blocks));
}

/** Makes examples of `blocks`, each with its `output` fence. */
export function collectExamples(blocks: Block[]): Parsed {
  const parsed: Parsed = { examples: [], warnings: [], strays: [] };
  let lastFence: Example | "output" | "other" | undefined;
  for (const block of blocks) {
    const { line, column, heading, margins, endLine, content } = block;
    const { lang, syntax, flags, file, title, manner, problems } = parseInfo(
      block.info,
    );
    const here = (message: string): Failure => ({ line, column, message });
    const unclosed = block.closed ? [] : [
      here(`This fence is never closed: end the block with ${block.marker}`),
    ];
    if (syntax) {
      lastFence = {
        line,
        column,
        heading,
        lang,
        syntax,
        flags,
        code: content,
        margins,
        problems: [...unclosed, ...problems.map(here)],
      };
      if (title) lastFence.file = title;
      if (file && content.trim() === "") lastFence.includes = file;
      parsed.examples.push(lastFence);
    } else if (lang === "output") {
      if (typeof lastFence === "object" && block.adjacent) {
        lastFence.output = { line, column, endLine, text: content, ...manner };
        lastFence.problems.push(...unclosed, ...problems.map(here));
      } else {
        // After a shell command, say, it is that command's output.
        parsed[lastFence === "other" ? "warnings" : "strays"].push(here(
          "Nothing checks this output: its fence must come right after an " +
            "example. Move it there, or mark it as text",
        ));
      }
      lastFence = "output";
    } else if (block.kind === "fence") {
      if (typeof lastFence === "object" && isMisspeltOutput(lang)) {
        parsed.strays.push(here(
          `Nothing checks this block: did you mean "output", not "${lang}"?`,
        ));
      }
      const meant = meantLanguage(lang);
      if (meant) {
        parsed.warnings.push(here(
          `This block is not run: did you mean "${meant}", not "${lang}"?`,
        ));
      }
      lastFence = "other";
    }
    if (!syntax) parsed.warnings.push(...swallowedExample(block));
  }
  return parsed;
}

/** Points each `continue` at the last example that is part of a program. */
export function linkExamples(parsed: Parsed): Parsed {
  pairExercises(parsed.examples);
  let previous: Example | undefined;
  const depths = new Map<Example | undefined, number>();
  for (const example of parsed.examples) {
    const { line, column, flags, problems } = example;
    if (flags.continue && !flags.ignore) {
      const depth = (depths.get(previous) ?? 1) + 1;
      depths.set(example, depth);
      if (depth <= CHAIN_BLOCKS) example.previous = previous;
      const obstacle = !previous
        ? "no example comes before this one"
        : depth > CHAIN_BLOCKS
        ? `a chain may have ${CHAIN_BLOCKS} blocks, and this is number ${depth}. Start a new one`
        : previous.flags.noRun && isRun(flags)
        ? `the example at line ${previous.line} is no_run, and this would run it`
        : undefined;
      if (obstacle) {
        problems.push({
          line,
          column,
          message: `Cannot continue: ${obstacle}`,
        });
      }
    }
    if (!flags.ignore && !flags.compileFail && !example.mustFail) {
      previous = example;
    }
  }
  return parsed;
}

/** Ties each `solution` to the `exercise` right before it. */
function pairExercises(examples: Example[]): void {
  examples.forEach((solution, i) => {
    const exercise = examples[i - 1];
    if (!solution.flags.solution || !exercise?.flags.exercise) return;
    exercise.mustFail = true;
    solution.exercise = exercise;
    // The output need not be written twice.
    solution.output ??= exercise.output;
  });
}

/** Notices an example that CommonMark reads as part of the block before. */
function swallowedExample(block: Block): Failure[] {
  const isHtml = block.kind === "html";
  const row = block.content.split("\n").findIndex((text) => {
    const [, marker, info] = /^\s*(`{3,}|~{3,})(.*)/.exec(text) ?? [];
    // A longer fence around it shows it on purpose.
    return marker && parseInfo(info).syntax &&
      (!block.closed || marker.startsWith(block.marker));
  });
  if (row < 0) return [];
  const cause = isHtml
    ? "the HTML above it. Put an empty line between them"
    : `the fence at line ${block.line}. Close that one first`;
  return [{
    line: block.line + row + (isHtml ? 0 : 1),
    column: 1,
    message: `This block is not run: Markdown reads it as part of ${cause}`,
  }];
}
