/** An example's blocks, with what the reader has made of them. */

import type { Block } from "../../render/example/data.ts";
import { editOf } from "../storage.ts";

/** The blocks that `block` continues, and then itself. */
export function blocksOf(block?: Block): Block[] {
  return block ? [...blocksOf(block.previous), block] : [];
}

/** Whether the reader has edited `block`, or one that it continues. */
export function isEditedUpTo(block?: Block): boolean {
  return blocksOf(block).some(({ id, code }) => (editOf(id) ?? code) !== code);
}

export function withEdits(block: Block): Block {
  const { id, code, previous } = block;
  return {
    ...block,
    code: editOf(id) ?? code,
    previous: previous && withEdits(previous),
  };
}
