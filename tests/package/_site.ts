/** A small project's site, built by the installed command. */

import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { filesUnder, ownFile } from "../../site/settings/paths.ts";
import { host, launch, newTab } from "../site/_chromium.ts";
import { testWithChromium, verdictOf } from "../site/_in_browser.ts";
import { once } from "../site/_scratch.ts";
import { installed, place, test } from "./_installed.ts";

const built = once(async () => {
  const project = await installed.tarball();
  const at = (path: string) => join(project.folder, path);
  cpSync(ownFile("tests/fixtures/tally"), project.folder, { recursive: true });
  const cache = place("user's cache").folder;
  const info = await project.ask("deno", "info", "--json");
  const env = {
    XDG_CACHE_HOME: cache,
    DENO_DIR: JSON.parse(info).denoDir,
    SITE_URL: "",
    BASE_PATH: "",
  };
  const run = (...args: string[]) =>
    project.run(["npx", "scalinata-site", ...args], env);
  const before = readdirSync(project.folder);
  const { code, stdout, stderr } = await run("build");
  assert.equal(code, 0, stdout + stderr);
  const files = new Map(
    filesUnder(at("_site")).map((
      path,
    ) => [path, readFileSync(at(`_site/${path}`))]),
  );
  return { project, at, cache, run, before, stdout, files, base: "/tally/" };
});

test("the installed command builds a project's site", async () => {
  const { files, stdout, before, project } = await built();
  assert.match(stdout, /5 passed, 0 failed/);
  assert.deepEqual(
    readdirSync(project.folder).filter((x) => !before.includes(x)).sort(),
    [".cache", "_site"],
  );
  const html = (route: string) => String(files.get(`${route}index.html`));
  assert.match(html(""), /<title>Tally<.*content="Counts words, and tells/s);
  assert.match(html(""), /Tally is under the ISC licence/);
  for (
    const part of [
      "<title>Counting · Tally<",
      '<img src="/tally/assets/site-logo.svg"',
      "<summary>Guide</summary>",
      'href="https://example.org/tally/edit/main/docs/guide/counting.md"',
    ]
  ) assert.ok(html("guide/counting/").includes(part), part);
  assert.match(html("guide/counting/"), /Counted by Tally\./);
  assert.match(
    html("api/tally/"),
    /href="\/tally\/api\/case\/".*Throws <a href="\/tally\/api\/emptyerror\/"/s,
  );
  assert.match(html("api/case/"), /Count them apart\./);
  assert.match(html("api/changes/added/"), /tally\/changes/);
});

test("the site's packages are fetched apart from the project, as locked", async () => {
  const { at, cache, project } = await built();
  for (const name of ["shiki", "esbuild", "pagefind", "typescript"]) {
    assert.ok(!existsSync(at(`node_modules/${name}`)), name);
  }
  const [edition] = readdirSync(join(cache, "scalinata"));
  const builder = join(cache, "scalinata", edition);
  const packagesOf = (file: string) =>
    Object.keys(JSON.parse(readFileSync(file, "utf8")).npm);
  const locked = packagesOf(ownFile("deno.lock"));
  const fetched = packagesOf(join(builder, "deno.lock"));
  assert.ok(fetched.some((name) => name.startsWith("shiki@")));
  assert.deepEqual(fetched.filter((name) => !locked.includes(name)), []);
  assert.ok(!existsSync(join(builder, "node_modules/playwright-core")));
  const plugin =
    'import a, { scalinata as b } from "scalinata/lume"; console.log(a === b, typeof a())';
  assert.equal(await project.ask("deno", "eval", plugin), "true function");
});

test("with the manual's settings and Lume's permissions, the plugins load and find a place", async () => {
  const { folder } = await installed.tarball();
  const lume = place("lume site");
  const home = join(lume.folder, "../closed cache");
  const dist = pathToFileURL(join(folder, "node_modules/scalinata/dist/"));
  const imports = { "scalinata/lume": `${dist}lume.js` };
  lume.write("package.json", "{}");
  lume.write("deno.json", JSON.stringify({ nodeModulesDir: "none", imports }));
  lume.write(
    "_config.ts",
    `import scalinata, { examples } from "scalinata/lume";
    import { builderScript } from "${dist}site/install/builder.js";
    scalinata(), examples();
    console.log(builderScript("site/lume/process.ts", Deno.cwd() + "/_cache").script);`,
  );
  const { code, stdout, stderr } = await lume.run(
    ["deno", "run", "-RES", "--allow-write=./", "_config.ts"],
    { XDG_CACHE_HOME: home, DENO_DIR: join(lume.folder, ".deno") },
  );
  assert.equal(code, 0, stderr);
  assert.ok(stdout.startsWith(join(lume.folder, "_cache")), stdout);
  assert.ok(existsSync(stdout.trim()));
  assert.ok(!existsSync(home));
});

test("the installed command names a wrong setting or command", async () => {
  const { project, run } = await built();
  project.write("scalinata.json", '{ "site": { "logo": "gone.svg" } }');
  for (
    const [name, words] of [["build", /"site\.logo"/], [
      "biuld",
      /Usage: scalinata-site build/,
    ]] as const
  ) {
    const { code, stderr } = await run(name);
    assert.equal(code, 2);
    assert.match(stderr, words);
  }
});

testWithChromium(
  "browser: another project's examples run, with its types and styles",
  async () => {
    await using server = host(await built());
    await using browser = await launch();
    async function open(route: string) {
      const tab = await newTab(browser);
      await tab.goto(server.home + route);
      return tab;
    }
    const tab = await open("guide/counting/");
    assert.equal(
      await tab.locator("h1").evaluate((h1) =>
        getComputedStyle(h1).letterSpacing
      ),
      "3px",
    );
    await tab.locator("[data-type]", { hasText: "counts" }).first().hover();
    assert.match(
      await tab.getByRole("tooltip").innerText(),
      /Map<string, number>/,
    );
    for (const route of ["guide/differences/", "api/tally/"]) {
      const example = (await open(route)).locator(".example").first();
      await example.getByRole("button", { name: "Run" }).click();
      assert.equal((await verdictOf(example))[0], "passed", route);
    }
    const last = (await open("guide/differences/")).locator(".example").last();
    assert.equal(await last.getByRole("button", { name: "Run" }).count(), 0);
    assert.match(await last.innerHTML(), /imports .{1,6}node:fs/);
  },
);
