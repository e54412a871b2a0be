/** Has the compiler turn TypeScript and JSX into JavaScript. */

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { extname } from "node:path";
import type { Transpiled, Untranspiled } from "../project/checker.ts";
import { type Compiler, messageOf } from "./client.ts";
import { ENUMS, optionsOf } from "./options.ts";

/** V8 has no decorators yet, and the compiler keeps them for the newest target. */
const DECORATOR =
  /^(?![ \t]*(?:\/?\*|\/\/))(?:.*[\s(])?(?:@[\w$(]|accessor\s)/m;

/** Node 20 has no `using`, and `tsx` rewrites it. */
const USING = /\busing\s+[\w$]+\s*(?:[=:]|of\b)/;

/** Plain JavaScript is left as it is. */
export async function transpile(
  { path, text, isCommonJs, setup, keepsImports }: Untranspiled,
  compiler: Compiler,
): Promise<Transpiled> {
  const input = text.replace(/^#!/, "//");
  const isTooNew = input.includes("class") && DECORATOR.test(input) ||
    setup.runtime !== "deno" && USING.test(input);
  if (/\.[cm]?js$/.test(path) && !isTooNew) {
    return { code: input, origin: () => Promise.resolve((place) => place) };
  }
  const own = optionsOf(setup);
  const jsxModes: unknown[] = [ENUMS.reactJsx, ENUMS.reactJsxDev];
  const compilerOptions = {
    target: isTooNew ? ENUMS.es2025 : ENUMS.esnext,
    module: isCommonJs ? ENUMS.commonjs : ENUMS.preserve,
    removeComments: true,
    jsx: jsxModes.includes(own.jsx) ? own.jsx : ENUMS.react,
    jsxFactory: own.jsxFactory,
    jsxFragmentFactory: own.jsxFragmentFactory,
    jsxImportSource: own.jsxImportSource,
    experimentalDecorators: own.experimentalDecorators,
    emitDecoratorMetadata: own.emitDecoratorMetadata,
    verbatimModuleSyntax: keepsImports && !isCommonJs &&
      own.verbatimModuleSyntax,
    useDefineForClassFields: own.useDefineForClassFields ??
      (own.target ?? ENUMS.esnext) >= ENUMS.es2022,
  };
  const fileName = `module${extname(path).replace(/^\.[cm]/, ".")}`;
  const call = (sourceMap: boolean) =>
    compiler.retrying(() =>
      compiler.call("transpileModule", {
        input,
        options: {
          fileName,
          compilerOptions: { ...compilerOptions, sourceMap },
          reportDiagnostics: true,
        },
      })
    );
  const { outputText, diagnostics } = await call(false);
  const error = diagnostics?.find((each) => each.fileName && each.code < 2000);
  let map: Promise<TraceMap> | undefined;
  return {
    code: outputText,
    error: error &&
      { at: error.pos, message: `SyntaxError: ${messageOf(error)}` },
    async origin() {
      map ??= call(true).then(({ sourceMapText }) =>
        new TraceMap(sourceMapText!)
      );
      const trace = await map;
      return ({ line, column }) => {
        const needle = {
          line: Math.max(1, line),
          column: Math.max(0, column - 1),
        };
        const found = ([1, -1] as const)
          .map((bias) => originalPositionFor(trace, { ...needle, bias }))
          .find((position) => position.line !== null);
        return found
          ? { line: found.line!, column: found.column! + 1 }
          : { line, column: 1, isAdded: true };
      };
    },
  };
}

/** The JavaScript of one of the runner's own files. */
export async function stripTypes(
  input: string,
  compiler: Compiler,
  format: "preserve" | "commonjs" = "preserve",
): Promise<string> {
  const compilerOptions = {
    target: ENUMS.es2022,
    module: ENUMS[format],
    removeComments: true,
  };
  const options = { fileName: "module.ts", compilerOptions };
  const { outputText } = await compiler.retrying(() =>
    compiler.call("transpileModule", { input, options })
  );
  return outputText;
}
