/** An example's blocks, with what the reader has made of them. */

import { chainOf } from "../../../doctest/core/program/files.ts";
import type { Block } from "../../render/example/data.ts";
import { editOf } from "../storage.ts";

/** Whether the reader has edited `block`, or one that it continues. */
export function isEditedUpTo(block?: Block): boolean {
  return !!block &&
    chainOf(block).some(({ id, code }) => (editOf(id) ?? code) !== code);
}

export function withEdits(block: Block): Block {
  const { id, code, previous } = block;
  return {
    ...block,
    code: editOf(id) ?? code,
    previous: previous && withEdits(previous),
  };
}
