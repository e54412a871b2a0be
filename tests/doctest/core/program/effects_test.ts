import assert from "node:assert/strict";
import { summaryOf } from "../../../../doctest/project/read/exports.ts";

const acts = (code: string) => summaryOf("a.ts", code).hasEffects;

Deno.test("declarations have no effects", () => {
  const codes = [
    "export function f() { g(); }",
    "let n = 0; const seen = new Map([[1, () => n++]]), key = Symbol('a');",
    "class A extends B { a = f(); static b = 1; m() { f(); } }",
    "const a = /* @__PURE__ */ make(1);",
    "export default Object.freeze({ m() { f(); } });",
  ];
  assert.deepEqual(codes.filter(acts), []);
});

Deno.test("whatever may run other code has", () => {
  const codes = [
    "f();",
    "const a = [{ b: f?.() }];",
    "const a = /* @__PURE__ */ make(f());",
    "a.b = 1;",
    "delete a.b;",
    "const a = new A();",
    "const a = tag``;",
    "await 1;",
    "class A { static a = f(); }",
    "class A { static { f(); } }",
    "class A { [f()]() {} }",
    "class A { @mark m() {} }",
    "Object.assign(other, {});",
    "import { Map } from './map.ts'; const a = new Map();",
    "namespace A { f(); }",
  ];
  assert.deepEqual(codes.filter((code) => !acts(code)), []);
});
