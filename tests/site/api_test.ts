import assert from "node:assert/strict";
import { Core } from "../../site/core.ts";
import { readSettings } from "../../site/settings/mod.ts";
import { Folder, once } from "./_scratch.ts";

const INDEX = `
export * from "./shapes/shapes";
export * from "./parse.js";
export * as maths from "./maths.js";
export { hidden as shown } from "./_private/hidden";
export { default } from "./maths.js";
export const index = 1, twice = (n: number) => n * 2;
/** @internal */
export const secret = 1;
`;

const SHAPES = `
abstract class Printable {
  toString(): string { return ""; }
}
/** A base. */
export class Shape extends Printable {
  #secret = 1;
  /** Its area. */
  area() { return this.#secret; }
}
export class Square extends Shape {
  constructor(readonly side: number) { super(); }
}
export class Colour extends Printable {
  red = 0;
}
export function pad(n: number): string;
export function pad(n: string): string;
/** Pads. */
export function pad(n: unknown): string { return " " + n; }
`;

const PARSE = `
import type { Shape } from "./shapes/shapes";
export class ParseError extends Error {}
export enum Mode {
  /** Refuses a <script> tag. */
  Strict,
  Lax = "lax",
}
/**
 * Reads an Array<string> into a {@link Shape}. See [more](gone.md).
 *
 * @param {string} [text] - What to read.
 * @throws {ParseError | RangeError} If it is empty.
 * @deprecated
 * @example <caption>Fenced</caption>
 *   ~~~ts
 *   console.log(\`
 *   @sealed {@link Shape}\`.length);
 *   ~~~
 *   ~~~output
 *   22
 *   ~~~
 * @example
 * parse("unfenced");
 */
export function parse(text: string, mode?: Mode): Shape { throw text; }
`;

const MATHS = `
/**
 * Adds.
 * @param {number} a
 * @param {number} b
 */
export default function add(a, b) { return a + b; }
/** Nearly. */
export const pi = 3;
`;

const reference = once(async () => {
  using project = new Folder({
    "package.json": {
      name: "p",
      exports: { ".": "./dist/index.js", "./other": "./dist/other.js" },
    },
    "docs/api.md":
      "# Our own\n\n~~~ts ignore\nimport * as p from 'p';\np.pad(1);\n~~~",
    "src/index.ts": INDEX,
    "src/other.ts":
      'export const parse = "other";\nexport { pad } from "./index";',
    "src/shapes/shapes.ts": SHAPES,
    "src/_private/hidden.ts": "export function hidden(): void {}",
    "src/parse.ts": PARSE,
    "src/maths.js": MATHS,
  });
  const core = await Core.open(readSettings({ cwd: project.folder }));
  const pageOf = (name: string) => core.book.pages.get(`reference/${name}.md`)!;
  await core.prepare([pageOf("parse"), pageOf("mode")]);
  const html = {
    parse: core.render(pageOf("parse")),
    mode: core.render(pageOf("mode")),
  };
  await core.close();
  const exportOf = (name: string) =>
    core.book.reference.byName.get(name)![0].exports[0];
  return { book: core.book, pageOf, exportOf, html };
});

Deno.test("site: each export has a page, clear of the written ones", async () => {
  const { book, pageOf } = await reference();
  assert.deepEqual(book.problems, []);
  assert.deepEqual(
    book.sections.api.map(({ title, pages }) =>
      `${title}: ${pages.map((path) => path.slice(10, -3)).join(" ")}`
    ),
    [
      "Reference: index",
      "Exports: add index-export maths mode parse parseerror shown twice",
      "Other: other/parse",
      "Shapes: shapes/colour shapes/pad shapes/shape shapes/square",
    ],
  );
  assert.match(pageOf("other/parse").body, /\*\*From:\*\* `p\/other`/);
  assert.match(pageOf("add").body, /the default export of `p`/);
  assert.match(
    pageOf("shapes/pad").body,
    /\*\*Used in:\*\* \[Our own\]\(\.\.\/\.\.\/api\.md\)/,
  );
});

Deno.test("site: signatures have overloads, inferred types and their public names", async () => {
  const { exportOf } = await reference();
  const codes = (name: string) =>
    exportOf(name).signatures.map(({ code }) => code);
  assert.deepEqual(
    ["pad", "twice", "index", "add", "shown", "maths"].flatMap(codes),
    [
      "function pad(n: number): string",
      "function pad(n: string): string",
      "function twice(n: number): number",
      "const index: 1",
      "function add(a: number, b: number): number",
      "function shown(): void",
      "namespace maths",
    ],
  );
  assert.equal(exportOf("pad").comment[0].text, "Pads.");
});

Deno.test("site: the API reference has public members", async () => {
  const { exportOf } = await reference();
  const members = (name: string) => {
    const { members, shares } = exportOf(name);
    return [
      members.map(({ signatures }) => signatures[0].code),
      shares.map(({ name }) => name),
    ];
  };
  const toString = "toString(): string";
  assert.deepEqual(members("Shape"), [["area(): number", toString], []]);
  assert.deepEqual(members("Square"), [
    ["constructor(readonly side: number)", "readonly side: number"],
    ["Shape"],
  ]);
  // One member in common does not make a colour a shape.
  assert.deepEqual(members("Colour"), [["red: number = 0", toString], []]);
  assert.deepEqual(members("Mode"), [["Strict = 0", 'Lax = "lax"'], []]);
  assert.deepEqual(members("ParseError"), [[], []]);
  assert.deepEqual(exportOf("maths").members.map(({ name }) => name), [
    "default",
    "pi",
  ]);
});

Deno.test("site: a comment keeps its tags and its text, and types are links", async () => {
  const { html, book } = await reference();
  const links = (text: string) =>
    [...text.matchAll(/href="\/reference\/(.*?)\/"/g)].map(([, route]) =>
      route
    );
  const [signature, rest] = html.parse.split("Reads an Array&lt;string&gt;");
  assert.deepEqual(links(signature), ["mode", "shapes/shape"]);
  assert.deepEqual(links(rest), ["shapes/shape", "parseerror"]);
  const words = rest.replace(/<[^>]+>/g, "");
  assert.match(
    words,
    /text: What to read\.\nThrows ParseError or RangeError: If it is empty\.\nDeprecated/,
  );
  assert.match(words, /Fenced.*@sealed \{@link Shape\}.*parse\(.*unfenced/s);
  assert.match(html.mode, /Refuses a &lt;script&gt; tag\./);
  assert.deepEqual(book.warnings, [
    'src/parse.ts: Cannot link to "gone.md": there is no such file',
  ]);
});

Deno.test("site: only the comment's examples that the runner found are shown as checked", async () => {
  const { pageOf, html } = await reference();
  const { examples, origins, body } = pageOf("parse");
  const lines = body.split("\n");
  assert.deepEqual(origins.map(({ example }) => example.line), [16]);
  assert.deepEqual(
    examples.map((
      { line, output },
    ) => [lines[line - 1], lines[output!.line - 1]]),
    [["~~~ts", "~~~output"]],
  );
  assert.match(html.parse, />Checked<.*>Not executed</s);
});
