import assert from "node:assert/strict";
import { withDots } from "../../../../doctest/frontends/update/dots.ts";

const mended = (text: string, actual: string, unordered?: true) =>
  withDots(
    { line: 1, column: 1, endLine: 1, text, ellipsis: true, unordered },
    actual,
  );

Deno.test("an output fence keeps its dots", () => {
  for (
    const [claimed, actual, wanted] of [
      ["id ... ok\nn 2", "id 5f-a0 ok\nn 3", "id ... ok\nn 3"],
      ["id ... isued", "id 5f-a0 issued", "id ... issued"],
      [
        "took ...ms for 2 rows",
        "took 17ms for 3 rows",
        "took ...ms for 3 rows",
      ],
      ["a\n...\nz 1", "a\nb\nc\nz 2", "a\n...\nz 2"],
      ["id ...", "new\nid 5f", "new\nid ..."],
      ["gone\nid ...", "id 5f", "id ..."],
      ["...", "a", "a"],
    ]
  ) assert.equal(mended(claimed, actual), wanted);
});

Deno.test("an unordered one keeps its order too", () => {
  assert.equal(mended("b ... 1\na ...", "a x\nb y 2", true), "b ... 2\na ...");
  assert.equal(mended("b 1\n...", "a x\nb 2", true), "b 2\n...");
});
