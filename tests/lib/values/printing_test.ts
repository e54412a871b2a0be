import assert from "node:assert/strict";
import { inspect } from "node:util";
import {
  Failure,
  Left,
  None,
  Right,
  Some,
  Success,
  view,
} from "scalinata/values";

const table: [value: unknown, inspected: string, text: string][] = [
  [Some(4), "Some(4)", "Some(4)"],
  [None, "None", "None"],
  [Some(undefined), "Some(undefined)", "Some(undefined)"],
  [Some(Symbol("a")), "Some(Symbol(a))", "Some(Symbol(a))"],
  [Left("e"), 'Left("e")', "Left(e)"],
  [Right(Some(None)), "Right(Some(None))", "Right(Some(None))"],
  [Success(1n), "Success(1n)", "Success(1)"],
  [
    Failure(new RangeError("no")),
    "Failure(RangeError: no)",
    "Failure(RangeError: no)",
  ],
  [view([1]), "View(<not computed>)", "View(<not computed>)"],
];

Deno.test("values print as in Scala", () => {
  for (const [value, inspected, text] of table) {
    assert.equal(Deno.inspect(value), inspected);
    assert.equal(inspect(value), inspected.replaceAll('"', "'"));
    assert.equal(String(value), text);
  }
});

Deno.test("the console's depth reaches the content", () => {
  const deep = Some([[[[[[Some([1])]]]]]]);
  assert.match(Deno.inspect(deep, { depth: Infinity }), /Some\(\[ 1 \]\)/);
  assert.equal(inspect(deep, { depth: 0 }), "Some([ [Array] ])");
});

Deno.test("cycles and objects without a prototype print", () => {
  const node: { next?: unknown } = {};
  node.next = Some(node);
  assert.match(Deno.inspect(node, { depth: Infinity }), /Circular/);
  assert.equal(String(Some(Object.create(null))), "Some([object Object])");
});
