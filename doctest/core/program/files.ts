/** Lays out the blocks that make up an example's program, file by file. */

import type { Example } from "../parse/example.ts";
import { declaredNames } from "../parse/names.ts";
import { parseModule } from "../parse/syntax.ts";
import { importScope } from "./scope.ts";

/** What a program needs of an example. */
export type Source =
  & Pick<Example, "code" | "syntax">
  & Partial<Omit<Example, "previous" | "exercise">>
  & { previous?: Source };

/**
 * For each file, its blocks in order. Blocks that the example imports become
 * `@filename` files before its own, and each file imports its own scope.
 */
export function filesOf(example: Source): Source[][] {
  if (!example.files) return [chainOf(example)];
  const own = { name: `__example.${example.syntax}`, block: example };
  return [...example.files, own].map(({ name, block }) => {
    const chain = chainOf(block);
    const declared = chain.flatMap(({ code, syntax }) =>
      parseModule(code, syntax).file?.program.body.flatMap(declaredNames) ?? []
    );
    const text = chain.map(({ code }) => code).join("\n") +
      (block.declarations ?? "");
    const head = [
      `// @filename: ${name}`,
      importScope(block.scope, text, declared).code,
    ];
    // These lines stand at the block's fence.
    const line = (block.line ?? 1) - 1;
    return [
      ...head.map((code) => ({ code, syntax: block.syntax, line })),
      ...chain,
    ];
  });
}

/** An example, after those that it continues. */
export function chainOf<T extends { previous?: T }>(example: T): T[] {
  const blocks: T[] = [];
  for (let at: T | undefined = example; at; at = at.previous) {
    blocks.push(at);
  }
  return blocks.reverse();
}
