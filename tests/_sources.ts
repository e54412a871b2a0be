/** Reads the project's own code and pages, for the tests of its rules. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { parseMarkdown } from "../doctest/core/parse/mod.ts";
import { parseModule, walk } from "../doctest/core/parse/syntax.ts";
import { filesUnder } from "../doctest/project/read/files.ts";
import { root } from "./doctest/_support.ts";

export const read = (file: string) => Deno.readTextFileSync(join(root, file));

/** The files under a folder, as paths from the project's root. */
export function filesIn(folder: string, ending: string) {
  const files = filesUnder(join(root, folder))
    .filter((path) => path.endsWith(ending));
  assert.notEqual(files.length, 0, `${folder} has no ${ending} file`);
  return files.map((path) => `${folder}/${path}`);
}

/** Every example under `docs/`. */
export const examples = filesIn("docs", ".md").flatMap((file) =>
  parseMarkdown(read(file)).examples.map((example) => ({
    ...example,
    place: `${file}:${example.line}`,
  }))
);

/** The syntax nodes of some code. Code that does not parse has none. */
export function nodesOf(code: string) {
  const { file } = parseModule(code, "ts");
  return file ? walk(file.program).map(({ node }) => node) : [];
}

/** What some code imports or exports from, at any time. */
export function importsOf(code: string) {
  return nodesOf(code).flatMap((node) => {
    const source = "source" in node
      ? node.source
      : node.type === "TSImportType"
      ? node.argument
      : node.type === "CallExpression" && node.callee.type === "Import"
      ? node.arguments[0]
      : undefined;
    if (source?.type !== "StringLiteral") return [];
    const declaration = node.type === "ImportDeclaration" ? node : undefined;
    return {
      from: source.value,
      onlyTypes: declaration?.importKind === "type",
      names: (declaration?.specifiers ?? []).flatMap((specifier) =>
        "imported" in specifier && "name" in specifier.imported
          ? specifier.imported.name
          : []
      ),
    };
  });
}
