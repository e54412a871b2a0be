import assert from "node:assert/strict";
import { readExports } from "../../site/content/api/exports.ts";
import { Scratch } from "./_scratch.ts";

const LIBRARY = `
abstract class Printable {
  toString(): string { return ""; }
}
/** A base. */
export class Shape extends Printable {
  #secret = 1;
  /** Its area. */
  area(): number { return this.#secret; }
}
export class Square extends Shape {
  constructor(readonly side: number) { super(); }
}
export class Colour extends Printable {
  red = 0;
}
export function pad(n: number): string;
export function pad(n: string): string;
export function pad(n: unknown): string { return " " + n; }
`;

Deno.test("site: the API reference has overloads and public members", async () => {
  using book = new Scratch({});
  book.write("lib/mod.ts", LIBRARY);
  const exports = new Map(
    (await readExports(book.path("lib"))).map((item) => [item.name, item]),
  );
  const members = (name: string) => {
    const { members, shares } = exports.get(name)!;
    return [members.map(({ name }) => name), shares];
  };
  assert.deepEqual(exports.get("pad")!.signatures.map(({ code }) => code), [
    "function pad(n: number): string",
    "function pad(n: string): string",
  ]);
  assert.deepEqual(members("Shape"), [["area", "toString"], []]);
  assert.deepEqual(members("Square"), [["constructor", "side"], ["Shape"]]);
  // One member in common does not make a colour a shape.
  assert.deepEqual(members("Colour"), [["red", "toString"], []]);
});
