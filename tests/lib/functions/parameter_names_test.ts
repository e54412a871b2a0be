import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import ts from "typescript";

// Names play no part in type identity, so only the printed type shows them.
const expected = {
  "tupled(box)": "(args: readonly [width: number, label: string]) => string",
  "untupled(tupled(box))": "(width: number, label: string) => string",
  "andThen(box, (text) => text.length)":
    "(width: number, label: string) => number",
  "curried(box, 2)": "(width: number) => (label: string) => string",
  "uncurried(curried(box, 2), 2)": "(width: number, label: string) => string",
  "curried(pad, 2)": "(text: string) => (fill?: string | undefined) => string",
  "curried(join, 2)": "(by: string) => (value: number) => string",
};

Deno.test("parameter names survive reshaping", () => {
  const path = fileURLToPath(new URL("names.ts", import.meta.url));
  const text = `
    import { andThen, curried, tupled, uncurried, untupled } from "../../../lib/functions/mod.ts";
    declare function box(width: number, label: string): string;
    declare function pad(text: string, fill?: string): string;
    declare function join(by: string, ...ns: number[]): string;
    ${Object.keys(expected).join(";\n")}`;
  const options = { strict: true, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => name.endsWith("/names.ts") ? text : readFile(name);
  const program = ts.createProgram([path], options, host);
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(path)!;

  const printed = source.statements.filter(ts.isExpressionStatement).map((
    { expression },
  ) => [
    expression.getText(source),
    checker.typeToString(checker.getTypeAtLocation(expression)),
  ]);
  assert.deepEqual(Object.fromEntries(printed), expected);
});
