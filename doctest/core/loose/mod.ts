/**
 * Reads docs as people write them, for `--loose`, and translates what it finds
 * into the runner's own examples and claims. Like the parse stage, it touches
 * no file.
 *
 * @module
 */

import type { Parsed } from "../parse/example.ts";
import { type Doc, docExamples } from "../parse/jsdoc.ts";
import { collectExamples, linkExamples } from "../parse/markdown.ts";
import { findLooseBlocks } from "./directives.ts";
import { looseBlocks } from "./jsdoc.ts";

export { addAfterwords } from "./afterword.ts";
export { saysItOmits } from "./elision.ts";
export { loosen } from "./examples.ts";
export type { Library } from "./scope.ts";
export { missedClaims, missedExamples } from "./unchecked.ts";

/** Finds the examples of a page, with those in other tools' directives. */
export function parseLooseMarkdown(text: string, { mdx = false } = {}): Parsed {
  return linkExamples(collectExamples(findLooseBlocks(text, mdx)));
}

/** Finds the examples of some comments. Those with no language are in `lang`. */
export function parseLooseJsdoc(docs: Doc[], lang: string): Parsed {
  return docExamples(docs.map((doc) => looseBlocks(doc, lang)));
}
