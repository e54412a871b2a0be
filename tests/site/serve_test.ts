import assert from "node:assert/strict";
import { renameSync } from "node:fs";
import { launch, newTab } from "./_chromium.ts";
import { testWithChromium } from "./_in_browser.ts";
import { page, Scratch, start } from "./_scratch.ts";
import { Served } from "./_served.ts";

const claim = (value: number) => `~~~ts\n50 + 1; // => ${value}\n~~~`;

Deno.test("site: the serve command", async (t) => {
  using book = new Scratch({ "a.md": page("A", claim(51)), "b.md": page("B") });
  await using served = new Served(
    start("serve", [...book.flags, "--port=0", "--base=x"]),
  );
  const home = await served.home();
  const text = async (path: string) => await (await fetch(home + path)).text();
  await served.says(/Checked 5 files: 2 passed, 0 failed/);

  await t.step("answers as a static host does", async () => {
    const answers = ["a/", "a", "..", "gone/", "%", "assets/site.css", "a.md"]
      .map(async (path) => {
        const response = await fetch(home + path, { redirect: "manual" });
        await response.body?.cancel();
        return response.headers.get("location") ?? response.status;
      });
    assert.deepEqual(await Promise.all(answers), [
      200,
      "/x/a/",
      "/x/",
      404,
      404,
      200,
      200,
    ]);
    assert.match(await text("gone/"), /Page not found/);
  });

  await t.step("checks a changed page again, and only that", async () => {
    book.write("docs/a.md", page("Retitled", claim(52)));
    await served.says(
      /a\.md:9:1: Claimed 52, but the value is 51\n.*a\.md: 0 passed, 1 failed/s,
    );
    assert.match(await text("a/"), /=&gt; 52/);
    assert.match(await text("a/"), /unproven.*title="Claimed 52[^>]*>Fails</);
    assert.match(await text("b/"), /Retitled/);
  });

  await t.step("follows an editor that saves by renaming", async () => {
    book.write("docs/.b.md.swp", page("B", "Renamed."));
    renameSync(book.path("docs/.b.md.swp"), book.path("docs/b.md"));
    await served.says(/b\.md: 0 passed, 0 failed/);
    assert.match(await text("b/"), /Renamed\./);
  });

  await t.step("outlives a page that cannot be read", async () => {
    book.write("docs/b.md", page("A: B"));
    await served.says(/b\.md:1: Cannot read the front matter/);
    book.write("docs/b.md", page("B", `[x](gone.md)`));
    await served.says(/b\.md:8: Cannot link to "gone.md"/);
    assert.match(await text("b/"), /gone\.md/);
  });

  await t.step("shows a draft, marked", async () => {
    book.write("docs/c.md", "---\ndraft: true\n---\n\n# C\n");
    await served.says(/c\.md: 0 passed, 0 failed/);
    assert.match(await text("c/"), /A build leaves this page out/);
    assert.match(await text("a/"), />C \(draft\)</);
  });

  await t.step("follows the library", async () => {
    book.write("lib/mod.ts", "/** Three. */\nexport const three = 3;\n");
    await served.says(/Checked 6 files/);
    assert.match(await text("api/three/"), /Three\./);
    assert.match(await text("a/"), /Retitled/);
  });

  await t.step("follows a file that only an example imports", async () => {
    const code = 'import { n } from "../elsewhere/n.ts";\nn; // => 1';
    book.write("elsewhere/n.ts", "export const n: number = 1;");
    book.write("docs/b.md", page("B", `~~~ts\n${code}\n~~~`));
    await served.says(/Checked \S*b\.md: 1 passed, 0 failed/);
    book.write("elsewhere/n.ts", "export const n: number = 2;");
    await served.says(/b\.md:\d+:\d+: Claimed 1, but the value is 2/);
  });

  await t.step("refuses a port that is taken", async () => {
    const { port } = new URL(home);
    const { code, stderr } = await start("serve", [
      ...book.flags,
      `--port=${port}`,
    ])
      .output();
    assert.equal(code, 1);
    assert.match(
      new TextDecoder().decode(stderr),
      /Choose another with --port/,
    );
  });
});

testWithChromium(
  "browser: a served page reloads, and shows what fails",
  async () => {
    await using browser = await launch();
    using book = new Scratch({ "a.md": page("A", claim(51)) });
    await using served = new Served(
      start("serve", [...book.flags, "--port=0"]),
    );
    const tab = await newTab(browser);
    const home = await served.home();
    await tab.goto(`${home}a/`);
    const badge = (text: string) =>
      tab.locator(".example > .bar > .badge", { hasText: text }).waitFor();

    book.write("docs/a.md", page("A", claim(52)));
    await tab.getByText("// => 52").waitFor();
    assert.match(
      await tab.getByRole("alert").innerText(),
      /a\.md:9:1: Claimed 52/,
    );

    await badge("Fails");

    book.write("docs/a.md", page("A", claim(51)));
    await tab.getByText("// => 51").waitFor();
    await served.says(/a\.md: 1 passed, 0 failed/);
    assert.equal(await tab.getByRole("alert").count(), 0);
    await badge("Checked");

    await served[Symbol.asyncDispose]();
    book.write("docs/a.md", page("A", "While it was away."));
    await using _again = new Served(
      start("serve", [...book.flags, `--port=${new URL(home).port}`]),
    );
    await tab.getByText("While it was away.").waitFor();
    book.write("docs/a.md", page("A", "And after."));
    await tab.getByText("And after.").waitFor();
  },
);
