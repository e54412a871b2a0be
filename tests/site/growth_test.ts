/** Ten times the input gives at most twelve times the output. */

import assert from "node:assert/strict";
import { rendered } from "./_rendered.ts";

Deno.test("site: a chain's cards do not repeat its blocks", async () => {
  const sizeOf = async (length: number) => {
    const blocks = Array.from(
      { length },
      (_, i) =>
        `~~~ts ${
          i > 0 ? "continue" : ""
        }\nconst n = ${i};\nconst a${i} = n;\n~~~`,
    );
    return (await rendered(blocks.join("\n\n"))).html.length;
  };
  assert.ok(await sizeOf(40) <= 12 * await sizeOf(4));
});
