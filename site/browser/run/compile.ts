import MagicString from "magic-string";
import { transform } from "sucrase";
import { parseModule, walk } from "../../../doctest/parse/syntax.ts";

/** Strips the types and points every import at `library`. No line moves. */
export function compile(code: string, library: string): string {
  const script = transform(code, {
    transforms: ["typescript"],
    disableESTransforms: true,
  }).code;
  const text = new MagicString(script);
  const { file } = parseModule(script, "js");
  for (const { node, key } of file ? walk(file.program) : []) {
    if (key === "source" && node.type === "StringLiteral") {
      text.update(node.start!, node.end!, JSON.stringify(library));
    }
  }
  return text.toString();
}
