/**
 * With a load hook, Deno never notices a top-level `await` that nothing will
 * settle: the hook's own wait keeps the event loop alive. So such an example
 * becomes the body of an async function, and tells the host where it waits.
 */

import MagicString from "magic-string";
import {
  closest,
  isFunction,
  parseModule,
  walk,
} from "../core/parse/syntax.ts";
import { HOST, MAIN } from "./host/work.ts";

/** Rewrites JavaScript that awaits at its top level. No line moves. */
export function intoMain(code: string): string {
  const { file, error } = parseModule(code, "js");
  if (!file || error) return code;
  const text = new MagicString(code);
  const awaiting = file.program.body.filter(({ start, end }) =>
    code.slice(start!, end!).includes("await")
  );
  for (const path of awaiting.flatMap((statement) => walk(statement))) {
    const { node } = path;
    const awaited = node.type === "AwaitExpression"
      ? node.argument
      : node.type === "ForOfStatement" && node.await && node.right;
    if (!awaited || closest(path, isFunction)) continue;
    const { line, column } = node.loc!.start;
    text.prependRight(
      awaited.start!,
      ` ${HOST}.awaits(${line}, ${column + 1}, `,
    );
    text.appendLeft(awaited.end!, ")");
  }
  let imports = "";
  const blank = (start: number, end: number, lead: string) =>
    text.update(
      start,
      end,
      lead + code.slice(start + lead.length, end).replace(/[^\n]/g, " "),
    );
  for (const node of file.program.body) {
    if (node.type === "ExportDefaultDeclaration") {
      const isNamed = "id" in node.declaration && node.declaration.id;
      blank(node.start!, node.declaration.start!, isNamed ? ";" : ";0,");
      if (!isNamed) text.appendLeft(node.end!, ";");
    } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
      blank(node.start!, node.declaration.start!, ";");
    } else if (/^(Import|Export)/.test(node.type)) {
      if ("source" in node && node.source) {
        imports += `\n${code.slice(node.start!, node.end!)}`;
      }
      blank(node.start!, node.end!, ";");
    }
  }
  return `export async function ${MAIN}() {${text}\n}${imports}`;
}
