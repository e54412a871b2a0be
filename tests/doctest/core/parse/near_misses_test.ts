import assert from "node:assert/strict";
import { findExports } from "../../../../doctest/core/parse/exports.ts";
import {
  findMarks,
  parseMarkdown,
} from "../../../../doctest/core/parse/mod.ts";
import { parseModule } from "../../../../doctest/core/parse/syntax.ts";
import { fence } from "../../_support.ts";

Deno.test("a misspelt language is named, and another language is not", () => {
  const warns = (lang: string) =>
    parseMarkdown(fence("1;", lang)).warnings.length > 0;
  const slips = ["typscript", "Javascirpt", "type-script", "tss", ".ts", "js;"];
  assert.deepEqual(slips.filter(warns), slips);
  const others = ["cs", "json", "tsv", "java", "typst", "livescript", "text"];
  assert.deepEqual(others.filter(warns), []);
});

Deno.test("a type below a ^? is its claim, and words are not", () => {
  const claimed = (rest: string) =>
    Object(findMarks(`let a;\n//  ^?${rest}`, "ts").claims[0]).text.replace(
      /\s+/g,
      " ",
    );
  assert.equal(claimed("\n// string"), "string");
  assert.equal(claimed("\n//    Point"), "Point");
  assert.equal(claimed("\n// let a: 1"), "let a: 1");
  assert.equal(claimed("\n// {\n//   x: 1\n// }"), "{ x: 1 }");
  assert.equal(claimed(" Map<\n//   1,\n//   2\n// >"), "Map< 1, 2 >");
  assert.equal(claimed("\n//    Hover to see it"), "");
  assert.equal(claimed("\n// TODO"), "");
});

Deno.test("each way to export from CommonJS is read", () => {
  const names = (code: string) =>
    [...findExports(parseModule(code, "js").file!).names]
      .map(([name, { imported }]) => `${name}=${imported}`).join();
  assert.equal(
    names("module.exports = { a, b: { x: 1 }, c() {} }"),
    "a=a,b=b,c=c",
  );
  assert.equal(names('exports.a = module.exports["b"] = 1'), "a=a,b=b");
  assert.equal(names("exports = module.exports = class A {}"), "A=default");
  assert.equal(names("Object.assign(exports, { a })"), "a=a");
  assert.equal(names('Object.defineProperty(exports, "a", {})'), "a=a");
  assert.equal(names("// exports.a = 1\nother.exports.b = 1"), "");
});
