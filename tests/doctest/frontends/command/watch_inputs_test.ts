import assert from "node:assert/strict";
import { join } from "node:path";
import { fence, project, until } from "../../_support.ts";

Deno.test({
  name: "--watch follows settings, global types, packages and computed imports",
  ignore: Deno.build.os === "windows",
  async fn() {
    using place = project({
      "package.json": '{ "type": "module" }',
      "tsconfig.json": '{ "extends": "./config/base" }',
      "config/base.json": '{ "compilerOptions": { "strict": false } }',
      "types/globals.d.ts": "type Id = number;",
      "node_modules/outer/package.json": '{ "dependencies": { "inner": "1" } }',
      "node_modules/outer/index.js": 'exports.n = require("inner/lib/n.js");',
      "node_modules/inner/package.json": "{}",
      "node_modules/inner/lib/n.js": "module.exports = 1;",
      "locales/it.js": 'export { hello } from "../words.js";',
      "words.js": 'export const hello = "ciao";',
      "options.md": fence("const n: number = null;"),
      "ambient.md": fence("const id: Id = 1;"),
      "package.md": fence('import { n } from "outer";\nn; // => 1', "js"),
      "computed.md": fence(
        '(await import(`./locales/${"it"}.js`)).hello; // => "ciao"',
        "js",
      ),
    });
    const child = place.start("--watch", "--allow-read", "--reporter=json");
    let said = "";
    const reading = Promise.all(
      [child.stdout, child.stderr].map(async (stream, i) => {
        for await (const text of stream.pipeThrough(new TextDecoderStream())) {
          if (i) said += text;
        }
      }),
    );
    async function fails(failed: number, total = 4) {
      await until(() => said.endsWith(`${failed} of ${total} examples fail\n`));
      said = "";
    }
    try {
      await fails(0);
      place.write(
        "config/base.json",
        '{ "compilerOptions": { "strict": true } }',
      );
      await fails(1);
      place.write("types/globals.d.ts", "type Id = string;");
      await fails(2);
      place.write("node_modules/inner/lib/n.js", "module.exports = 2;");
      await fails(3);
      place.write("words.js", 'export const hello = "salve";');
      await fails(4);
      Deno.removeSync(join(place.folder, "package.md"));
      await fails(3, 3);
      place.write("types/globals.d.ts", "");
      await fails(3, 3);
      place.write("types/more/new.d.ts", "type Id = number;");
      await fails(2, 3);
    } finally {
      child.kill("SIGINT");
      await reading;
    }
    assert.equal((await child.status).code, 130);
  },
});
