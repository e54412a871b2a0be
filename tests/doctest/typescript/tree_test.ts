import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readTree } from "../../../doctest/typescript/hovers/tree.ts";

function treeOf(version: number, nodeBytes: number) {
  const bytes = Buffer.alloc(64 + nodeBytes);
  bytes[3] = version;
  bytes.writeUInt32LE(64, 40);
  return bytes.toString("base64");
}

Deno.test("a syntax tree of another version or layout is refused as no page's fault", () => {
  assert.equal(readTree(treeOf(10, 56)).count, 2);
  for (const data of [treeOf(11, 56), treeOf(10, 64), ""]) {
    assert.throws(() => readTree(data), {
      name: "UsageError",
      message: /syntax tree/,
    });
  }
});
