/** Finds the blocks that show another tool, on a page that sets the project beside others. */

import type { Example } from "../parse/example.ts";

const LABEL = /^\/\/ ([\w@/-]+)\n/;
const FIRST_WORD = /^\/\/ ([\w@/-]+)\s/;

/**
 * Such a page starts its blocks with a comment that names the tool. The others'
 * blocks are those with another name that recurs, and no word of the project.
 */
export function othersBlocks(
  examples: Example[],
  isProject: (name: string) => boolean,
): Set<Example> {
  const groups = [
    ...Map.groupBy(examples, ({ code }) => LABEL.exec(code)?.[1] ?? ""),
  ]
    .filter(([label, blocks]) => label !== "" && blocks.length > 1);
  if (!groups.some(([label]) => isProject(label))) return new Set();
  // The comment may go on: `// other has no such option`.
  const isLabelled = (code: string) =>
    groups.some(([label]) => FIRST_WORD.exec(code)?.[1] === label);
  return new Set(
    examples.filter(({ code }) =>
      isLabelled(code) && !code.match(/[\w-]+/g)!.some(isProject)
    ),
  );
}
