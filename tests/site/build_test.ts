import assert from "node:assert/strict";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { filesUnder } from "../../site/settings/paths.ts";
import { build, page, Scratch } from "./_scratch.ts";
import { has } from "../doctest/runtimes/_runtimes.ts";

const claim = (value: number) => `~~~ts\n50 + 1; // => ${value}\n~~~`;

Deno.test("site: the build command", async (t) => {
  using book = new Scratch({
    "a/b.md": page("B <i>", `${claim(51)}\n\n[C](../c.md#c) {{ 1 + 1 }}`),
    "c.md": page("C"),
  });
  const read = (path: string) => readFileSync(book.path(`out/${path}`), "utf8");
  const snapshot = () =>
    filesUnder(book.path("out"))
      .map((x) => [x, statSync(book.path(`out/${x}`)).mtimeMs]);
  const flags = [...book.flags, "--url=https://example.org/scalinata/"];

  await t.step("checks the examples and writes the pages", async () => {
    const { code, said } = await build(flags);
    assert.equal(code, 0, said);
    assert.match(
      said,
      /Checking the examples.*2 passed, 0 failed.*Rendering.*Wrote/s,
    );
    const html = read("a/b/index.html");
    assert.match(html, /<title>B &lt;i&gt; · Scalinata<\/title>/);
    assert.match(
      html,
      /<meta name="description" content="About B &lt;i&gt;\.">/,
    );
    assert.match(
      html,
      /"canonical" href="https:\/\/example.org\/scalinata\/a\/b\/"/,
    );
    assert.match(html, /<a href="\/scalinata\/c\/#c">C<\/a> \{\{ 1 \+ 1 \}\}/);
    assert.match(html, /<a rel="next" href="\/scalinata\/c\/">/);
    assert.match(
      read("c/index.html"),
      /<a rel="prev" href="\/scalinata\/a\/b\/">/,
    );
    assert.match(read("api/guide/twice/index.html"), /Doubles a number/);
    assert.match(read("404.html"), /Page not found/);
  });

  await t.step("lists the pages for search engines and models", () => {
    const site = "https://example.org/scalinata/";
    assert.deepEqual(
      [...read("sitemap.xml").matchAll(/<loc>(.*)<\/loc>/g)].map(([, x]) => x),
      ["", "a/b/", "c/", "api/", "api/guide/twice/"].map((x) => site + x),
    );
    assert.ok(read("llms.txt").includes(`- [C](${site}c.md): About C.`));
    assert.equal(read("c.md").trim(), "# C");
    assert.ok(read("llms-full.txt").includes(claim(51)));
  });

  const faults = {
    "a wrong claim": [claim(52), /c\.md:9:1.*52.*51/s],
    "a broken link": ["[x](gone.md)", /c\.md:8: Cannot link to "gone.md"/],
  } as const;
  for (const [name, [body, message]] of Object.entries(faults)) {
    await t.step(`stops at ${name}, and leaves the last site`, async () => {
      const before = [snapshot(), readdirSync(book.folder)];
      book.write("docs/c.md", page("C", body));
      const { code, said } = await build(flags);
      assert.equal(code, 1);
      assert.match(said, message);
      assert.deepEqual([snapshot(), readdirSync(book.folder)], before);
    });
  }

  await t.step({
    name: "says on which runtimes each example was checked",
    ignore: !has("node"),
    async fn() {
      const only = (name: string) =>
        claim(51).replace("ts", `ts runtime=${name}`);
      book.write(
        "docs/c.md",
        page("C", [claim(51), only("node"), only("bun")].join("\n\n")),
      );
      const { code, said } = await build([...flags, "--runtime=deno,node"]);
      assert.equal(code, 0, said);
      assert.deepEqual(
        read("c/index.html").match(/>(Checked|Not checked)[^<]*/g),
        [
          ">Checked on Deno and Node",
          ">Checked on Node",
          ">Not checked",
        ],
      );
    },
  });

  await t.step(
    "shows a failure in the baseline as known, not checked",
    async () => {
      book.write("docs/c.md", page("C", claim(52)));
      const baseline = `--baseline=${book.path("known.json")}`;
      const { code, said } = await build([
        ...flags,
        baseline,
        "--write-baseline",
      ]);
      assert.equal(code, 0, said);
      const badges = (path: string) =>
        read(path).match(/>(Checked|Known to fail)</g);
      assert.deepEqual(badges("c/index.html"), [">Known to fail<"]);
      assert.deepEqual(badges("a/b/index.html"), [">Checked<"]);
    },
  );
});
