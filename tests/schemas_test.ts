import assert from "node:assert/strict";
import { read } from "./_sources.ts";
import { SCHEMAS } from "./schemas.ts";

for (const [path, schema] of Object.entries(SCHEMAS)) {
  Deno.test(`${path} is what \`deno task schemas\` writes`, () => {
    assert.deepEqual(JSON.parse(read(path)), schema);
  });
}
