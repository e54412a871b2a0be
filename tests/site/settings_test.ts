import assert from "node:assert/strict";
import { readSettings } from "../../site/settings.ts";
import { Scratch } from "./_scratch.ts";

function address(args: string[], env = {}) {
  const { origin, base } = readSettings(args, env);
  return [origin, base];
}

Deno.test("site: the URL and base path come from flags, then the environment", () => {
  const SITE_URL = "https://example.org/scalinata";
  assert.deepEqual(address([]), [undefined, "/"]);
  assert.deepEqual(address([], { SITE_URL }), [
    "https://example.org",
    "/scalinata/",
  ]);
  assert.deepEqual(address([], { BASE_PATH: "a/b" }), [undefined, "/a/b/"]);
  assert.deepEqual(address(["--base=/"], { SITE_URL }), [
    "https://example.org",
    "/",
  ]);
  assert.equal(
    address(["--url=http://example.com"], { SITE_URL })[0],
    "http://example.com",
  );
});

Deno.test("site: a bad setting is refused by name", () => {
  assert.throws(
    () => address(["--url=example.org"]),
    /"example.org" as the site's URL/,
  );
  assert.throws(() => address(['--base=/a"b/']), /as the base path/);
  assert.throws(() => address(["--base=/../"]), /as the base path/);
  assert.throws(() => address(["--port=70000"]), /a port is from 0 to 65535/);
  assert.throws(() => address(["--outptu=x"]), /--outptu.*Flags: --source/s);
});

Deno.test("site: the output may not replace a folder of other files", () => {
  using book = new Scratch({});
  for (const path of ["", "docs", "lib", "contents.json"]) {
    assert.throws(
      () => address([...book.flags, `--output=${book.path(path)}`]),
      /Choose an empty folder/,
    );
  }
});
