import { isProgrammingLanguage, languageName } from "../code/languages.ts";
import { type Block, isDiagram } from "./blocks.ts";
import { keyOf } from "./tabs.ts";

/** The label of a block's tab. */
export function labelOf({ fence }: Block): string {
  return fence.tab || fence.tab === "" && fence.title ||
    languageName(fence.lang);
}

/**
 * Whether a block is one more tab of the group right before it: all ask to be
 * tabs, or each is in a programming language of its own.
 */
export function joins(group: Block[], block: Block): boolean {
  const all = [...group, block];
  const keys = new Set(all.map((block) => keyOf(labelOf(block))));
  if (keys.size < all.length || all.some(isDiagram)) return false;
  if (all.every(({ fence }) => fence.tab !== undefined)) return true;
  const isSequel = block.example?.previous || block.example?.exercise;
  return !isSequel && !block.fence.title &&
    all.every(({ fence }) =>
      isProgrammingLanguage(fence.lang) && !fence.isListing
    );
}
