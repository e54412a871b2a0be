import assert from "node:assert/strict";
import { join } from "node:path";
import npm from "../../package.json" with { type: "json" };
import { fence, finish, project, root } from "../doctest/_support.ts";

Deno.test("the command starts when it is loaded from a URL, as from JSR", async () => {
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) =>
      new Response(Deno.readFileSync(join(root, new URL(url).pathname)), {
        headers: { "content-type": "application/typescript" },
      }),
  );
  // JSR rewrites the imports of packages in the same way.
  const imports = Object.fromEntries(
    Object.entries(npm.dependencies)
      .map(([name, range]) => [name, `npm:${name}@${range}`])
      .flatMap(([name, url]) => [[name, url], [
        `${name}/`,
        `${url.replace(":", ":/")}/`,
      ]]),
  );
  using place = project({
    "deno.json": "{}",
    "../imports.json": JSON.stringify({ imports }),
    "page.md": fence('import { sep } from "node:path";\nsep.length; // => 1') +
      fence('const cups: number = "two";') + fence("1 + 1; // => 3"),
  });
  const host = `http://127.0.0.1:${server.addr.port}`;
  const info = await finish(
    new Deno.Command(Deno.execPath(), {
      args: ["info", "--json"],
      stdout: "piped",
      stderr: "piped",
    }).spawn(),
  );
  const { code, stdout, stderr } = await finish(
    new Deno.Command(Deno.execPath(), {
      args: [
        "run",
        "-qA",
        "--no-config",
        "--no-lock",
        `--reload=${host}`,
        "--import-map=../imports.json",
        `${host}/doctest/cli.ts`,
      ],
      cwd: place.folder,
      env: {
        NO_COLOR: "1",
        DENO_DIR: JSON.parse(info.stdout).denoDir,
        XDG_CACHE_HOME: place.temporary,
      },
      stdout: "piped",
      stderr: "piped",
    }).spawn(),
  );
  assert.match(stdout, /page\.md:6:7: .*not assignable/, stderr);
  assert.match(stdout, /Claimed 3, but the value is 2[^]*1 passed, 2 failed/);
  assert.equal(code, 1);
  assert.equal([...Deno.readDirSync(place.folder)].length, 2);
});
