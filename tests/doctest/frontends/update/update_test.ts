import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { join } from "node:path";
import { fence, project } from "../../_support.ts";

const js = (code: string) => fence(code, "js");
const utf16 = (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le");
const latin = (text: string) => Buffer.from(text, "latin1");
const crlf = (text: string) => text.replaceAll("\n", "\r\n");
const quoted = (text: string) =>
  text.replace(/^(?=[^])/gm, "> ").replace(/ $/gm, "");
const jsdoc = (text: string) => `/**\n${text.replace(/^(?=.)/gm, " * ")} */\n`;
const long = '({ first: "a".repeat(40), second: "b".repeat(40) });';
const longValue = `{
//   first: "${"a".repeat(40)}",
//   second: "${"b".repeat(40)}"
// }`;

/** By file name: the file before, and after. */
const files: Record<string, (string | Buffer)[]> = {
  "wrong and empty values.md": [
    js("1 + 1;   //=> 3  \n[1]; // =>\n2; // => 1 + 1"),
    js("1 + 1;   //=> 2  \n[1]; // => [ 1 ]\n2; // => 1 + 1"),
  ],
  "throws.md": [
    js("null.a; // throws\nnull.a; // throws RangeError"),
    js(
      "null.a; // throws TypeError: Cannot read properties of null (reading 'a')\n" +
        "null.a; // throws TypeError",
    ),
  ],
  "a value that grows, in a quote.md": [
    quoted(js(`${long}\n// => 1`)),
    quoted(js(`${long}\n// => ${longValue}`)),
  ],
  "a value that shrinks.md": [
    js(`1; // => ${longValue}\n2; // => 3`),
    js("1; // => 1\n2; // => 2"),
  ],
  "output in a quote.md": ["old", "a\n\nb"].map((text) =>
    quoted(js('console.log("a\\n\\nb");') + fence(text, "output"))
  ),
  "output that holds a fence.md": [
    js('console.log("```");') + "```output\n```",
    js('console.log("```");') + "````output\n```\n````",
  ],
  "CRLF and UTF-16.md": ["1", longValue].map((claim) =>
    utf16(crlf(`# Café\n${js(`${long} // => ${claim}`)}`))
  ),
  "Windows-1252.md": ["1", '"é\\u03c0"'].map((claim) =>
    latin(`Café\n${js(`"é\\u03c0"; // => ${claim}`)}`)
  ),
  "a line separator.md": ["1", '"\\u2028"'].map((claim) =>
    js(`"\\u2028"; // => ${claim}`)
  ),
  "the end of a comment.js": ["1", '"*\\u002f"'].map((claim) =>
    jsdoc(js(`"*" + "/"; // => ${claim}`))
  ),
};

/** These cannot be made to hold, so they must stay as they are. */
const hopeless = {
  "changing.md": js("for (const n of [1, 2]) {\n  n; // => 0\n}"),
  "promise.md": js("Promise.resolve(1); // => 1"),
  "no throw.md": js("1; // throws Error"),
  "ill-typed.md": fence("const a: string = 1; // => 2"),
};

Deno.test("--update writes what happened, and no other byte", async (t) => {
  using place = project({
    ...hopeless,
    ...Object.fromEntries(
      Object.entries(files).map(([name, [before]]) => [name, before]),
    ),
  });
  const rows = await place.report("--update", "--jsdoc");
  const statusOf = (name: string) => rows.find((r) => r.file === name)?.status;
  for (const [name, [, after]] of Object.entries(files)) {
    await t.step(name, () => {
      const bytes = Buffer.from(Deno.readFileSync(join(place.folder, name)));
      assert.equal(
        bytes.toString("latin1"),
        Buffer.from(after).toString("latin1"),
      );
      assert.equal(statusOf(name), "passed");
    });
  }
  for (const [name, text] of Object.entries(hopeless)) {
    assert.deepEqual([place.read(name), statusOf(name)], [text, "failed"]);
  }
  assert.equal([...Deno.readDirSync(place.folder)].length, rows.length);
});

Deno.test("--update keeps a link and a mode", {
  ignore: Deno.build.os === "windows",
}, async () => {
  using place = project({ "real.md": js("1; // =>") });
  const [real, link] = ["real.md", "link.md"].map((n) => join(place.folder, n));
  Deno.symlinkSync(real, link);
  Deno.chmodSync(real, 0o640);
  assert.equal((await place.run("--update", "link.md")).code, 0);
  assert.equal(place.read("real.md"), js("1; // => 1"));
  assert.ok(Deno.lstatSync(link).isSymlink);
  assert.equal(Deno.statSync(real).mode! & 0o777, 0o640);
});

Deno.test("--update does not overwrite an edit made while it ran", async () => {
  using place = project({
    "a.md": js('Deno.writeTextFileSync("a.md", "Edited");\n1; // =>'),
  });
  const { code, stderr } = await place.run("--update", "--allow-write");
  assert.deepEqual([code, place.read("a.md")], [1, "Edited"]);
  assert.match(stderr, /changed while its examples ran/);
});
