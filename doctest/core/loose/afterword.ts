/** Finds what a page says right after each of its examples. */

import { type Example, splitLines } from "../parse/example.ts";

/** About a paragraph, and the error that it introduces. */
const LENGTH = 600;

/** Gives each example the text up to the next example or heading. */
export function addAfterwords(examples: Example[], markdown: string): void {
  const lines = splitLines(markdown);
  examples.forEach((example, i) => {
    if (example.included) return;
    const end = example.line + splitLines(example.code.trimEnd()).length;
    const next = examples[i + 1]?.line ?? Infinity;
    const [text] = lines.slice(end, next - 1).join("\n").split(/^#+ /m);
    example.afterword = text.slice(0, LENGTH);
  });
}
