import { transform } from "sucrase";
import { isTyped, type Syntax } from "../../../doctest/core/parse/example.ts";
import { jsxOf, type JsxOptions } from "../../render/example/jsx.ts";

/** JavaScript with calls in place of JSX. No line moves. */
export function compileJsx(
  code: string,
  syntax: Syntax,
  options: JsxOptions,
): string {
  const { runtime, source, factory, fragment } = jsxOf(code, options);
  return transform(code, {
    transforms: isTyped(syntax) ? ["typescript", "jsx"] : ["jsx"],
    disableESTransforms: true,
    production: true,
    jsxRuntime: runtime ? "automatic" : "classic",
    jsxImportSource: source,
    jsxPragma: factory,
    jsxFragmentPragma: fragment,
  }).code;
}
