import type { Claim, Example } from "../../../doctest/core/parse/mod.ts";
import { verbatim } from "../../../doctest/core/parse/notation.ts";
import { parseModule } from "../../../doctest/core/parse/syntax.ts";
import { marksOf } from "../../../doctest/core/program/claims.ts";
import type { BrowserLibrary, PageExamples } from "../../output/library/mod.ts";
import type { ApiLinks } from "../api_links.ts";
import { pre, withFolds } from "../code/block.ts";
import type { Fence } from "../code/fence.ts";
import type { Highlight } from "../code/highlighter.ts";
import { escape, type Note, paint, type Span } from "../code/html.ts";
import { type Kept, lineSpans, withoutRemoved } from "../code/lines.ts";
import { colourHover } from "../types/colours.ts";
import type { Annotations, Origin, Remark } from "../types/mod.ts";
import { exampleProgram } from "./program.ts";
import type { Engine } from "../../../doctest/engine.ts";

/** What it takes to colour code and know its types. */
export interface Tools {
  highlight: Highlight;
  api?: ApiLinks;
  /** The runtimes of this build, and whether the project chose them. */
  runner: Pick<Engine, "runtimes" | "options">;
  typesOf(example: Example): Annotations;
  fenceOf(example: Example): Fence;
  library: Pick<BrowserLibrary, "project" | "scripts" | "jsx">;
  page: PageExamples & { origins: Origin[] };
}

/** A longer type is cut short in its tooltip. */
const TOOLTIP_LINES = 14;

/** An example's code, with its claims, errors, fold and tooltips. */
export function renderSource(example: Example, tools: Tools): string {
  const { syntax } = example;
  const fence = tools.fenceOf(example);
  const { code, offsetOf } = fence.shown;
  const asShown = <T extends Remark>(remark: T): T => (
    { ...remark, start: offsetOf(remark.start), end: offsetOf(remark.end) }
  );
  const types = tools.typesOf(example);
  const [hovers, errors] = [
    types.hovers.map(asShown),
    types.errors.map(asShown),
  ];
  const kept = withoutRemoved(fence.shown);
  const claims = ownClaims(example, kept.code);
  const tooltips = hovers.map((hover) => {
    const name = code.slice(hover.start, hover.end);
    return tooltip(hover, tools.api?.inExample({ ...hover, name }, example));
  });
  const distinct = [...new Set(tooltips)];
  const stated = claims.filter((claim) => claim.kind !== "type" || claim.text);
  const comments = stated.flatMap((claim) => claimSpans(claim, kept));
  const layers: Span[][] = [
    fence.lines,
    fence.words,
    comments,
    errors.map((error) => ({ ...error, attributes: 'class="squiggle"' })),
    hovers.map((hover, i) => ({
      ...hover,
      attributes: `data-type="${distinct.indexOf(tooltips[i])}"`,
    })),
    tools.highlight(code, syntax).filter(({ start, end }) =>
      !comments.some((claim) => claim.start < end && start < claim.end)
    ),
  ];
  const notes = [
    ...errors.map(({ start, text }) => note(start, "note", text)),
    ...claims.flatMap((claim) => {
      if (claim.kind !== "type" || claim.text) return [];
      const hover = hovers.find(({ start }) =>
        start === kept.shownAt(claim.name.start)
      );
      return hover
        ? note(kept.shownAt(claim.start), "note answer", hover.text)
        : [];
    }),
  ];
  const html = withFolds(
    fence,
    (start, end) => paint(code, layers, { start, end, notes }),
  );
  return `<div class="source">${html}</div>` +
    `<template>${distinct.join("")}</template>`;
}

/** An example's code and nothing else, so that a reader can type in it. */
export function renderPlainSource(
  example: Example,
  { highlight, fenceOf }: Tools,
): string {
  const { shown, lines, words } = fenceOf(example);
  const { code } = withoutRemoved(shown);
  const marks = code === shown.code
    ? [lines, words]
    : [lineSpans(verbatim(code))];
  const html = paint(code, [...marks, highlight(code, example.syntax)]);
  return `<div class="source">${pre(html)}</div>`;
}

/** The claims, at their offsets in the example's own `code` without marks. */
function ownClaims(example: Example, code: string): Claim[] {
  const { syntax, previous } = example;
  return previous || code !== example.code
    ? marksOf(example, code, syntax, parseModule(code, syntax)).claims
    : exampleProgram(example).claims;
}

/** A span for each line of a claim's comment. */
function claimSpans(claim: Claim, { code, shownAt }: Kept): Span[] {
  const { kind, start, end } = claim;
  // Only a run tells whether such a claim is reached at all.
  const isOptional = kind !== "type" && claim.optional;
  return [...code.slice(start, end).matchAll(/\S.*/g)].map((line) => {
    const from = start + line.index;
    const to = from + line[0].length;
    const isAlone = /(^|\n) *$/.test(code.slice(0, from));
    const classes = [
      "claim",
      isAlone && "alone",
      to === end && "ends",
      isOptional && "optional",
    ];
    return {
      start: shownAt(from),
      end: shownAt(to),
      // Only the compiler can judge a type, so a run leaves those alone.
      attributes: `class="${classes.filter(Boolean).join(" ")}"` +
        (kind === "type" ? "" : ` data-claim="${start}"`),
    };
  });
}

function note(offset: number, classes: string, text: string): Note {
  return { offset, html: `<span class="${classes}">${escape(text)}</span>` };
}

function tooltip({ text, docs }: Remark, address?: string): string {
  const lines = text.split("\n");
  const type = lines.length > TOOLTIP_LINES
    ? [...lines.slice(0, TOOLTIP_LINES - 2), "  …", lines.at(-1)].join("\n")
    : text;
  const words = docs &&
    escape(docs.replace(/\{@link\w*\s+([^}]*?)\s*\}/g, "`$1`"))
      .replace(/`([^`]+)`/g, "<code>$1</code>");
  const link = address
    ? `<p><a href="${escape(address)}">API reference</a> <kbd>Enter</kbd></p>`
    : "";
  return `<div><code>${paint(type, [colourHover(type)])}</code>${
    words ? `<p>${words}</p>` : ""
  }${link}</div>`;
}
