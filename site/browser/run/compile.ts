import MagicString from "magic-string";
import { transform } from "sucrase";
import { isTyped, type Syntax } from "../../../doctest/core/parse/example.ts";
import { parseModule, walk } from "../../../doctest/core/parse/syntax.ts";
import { SPECIFIER_PREFIX } from "./messages.ts";

/** Strips the types, and marks each specifier for the worker. No line moves. */
export function compile(code: string, syntax: Syntax): string {
  const script = isTyped(syntax)
    ? transform(code, { transforms: ["typescript"], disableESTransforms: true })
      .code
    : code;
  const text = new MagicString(script);
  const { file } = parseModule(script, "js");
  for (const { node, key } of file ? walk(file.program) : []) {
    if (key === "source" && node.type === "StringLiteral") {
      const marked = JSON.stringify(SPECIFIER_PREFIX + node.value);
      text.update(node.start!, node.end!, marked);
    }
    // Once bundled, JSON is JavaScript like the rest.
    if (node.type === "ImportAttribute") text.remove(node.start!, node.end!);
  }
  return text.toString();
}
