import { isProgrammingLanguage, languageName } from "../code/languages.ts";
import { type Block, isDiagram } from "./blocks.ts";
import { keyOf } from "./tabs.ts";

/** A label that names a file, which `Node.js` does not. */
const FILE_NAME = /^(?![A-Z]\w*\.js$)(\S+)\.[a-z]+$/;

/** The label of a block's tab. */
export function labelOf({ fence }: Block): string {
  return fence.tab || fence.tab === "" && fence.title ||
    languageName(fence.lang);
}

/**
 * Whether a block is one more tab of the group right before it: all ask to be
 * tabs, or each says the same thing in a programming language of its own.
 */
export function joins(
  group: Block[],
  block: Block,
  isInCodeGroup: boolean,
): boolean {
  const all = [...group, block];
  const keys = new Set(all.map((block) => keyOf(labelOf(block))));
  if (keys.size < all.length || all.some(isDiagram)) return false;
  if (isInCodeGroup || all.every(({ fence }) => fence.isTab)) return true;
  if (all.every(({ fence }) => fence.tab !== undefined)) {
    // `[config.js]` and `[config.ts]` are one file, written in two ways.
    const stems = all.flatMap(({ fence }) =>
      FILE_NAME.exec(fence.tab!)?.[1] ?? []
    );
    return stems.length < all.length || new Set(stems).size === 1;
  }
  const isSequel = block.example?.previous || block.example?.exercise;
  return !isSequel && !block.fence.title && !areDifferentFiles(all) &&
    all.every(({ fence }) =>
      isProgrammingLanguage(fence.lang) && !fence.isListing
    );
}

/** A file that is named has translations only into other languages than its own. */
function areDifferentFiles(blocks: Block[]): boolean {
  const named = blocks.filter(({ fence }) => fence.file ?? fence.title);
  const scripts = blocks.flatMap(({ fence }) => fence.syntax ?? []);
  // A `ts` block and a `tsx` block are a module and the component that uses it.
  const hasJsx = new Set(scripts.map((syntax) => syntax.endsWith("x")));
  return named.length > 1 || hasJsx.size > 1 ||
    named.length > 0 && scripts.length > 1;
}
