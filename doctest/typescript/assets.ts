/** The types of what Deno imports that is not code: text, bytes and WebAssembly. */

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Edge } from "../project/imports/graph.ts";

const RAW_TYPES: Record<string, string> = {
  text: "string",
  bytes: "Uint8Array<ArrayBuffer>",
};

const WASM_TYPES: Record<string, string> = {
  function: "(...args: (number | bigint)[]) => any",
  table: "WebAssembly.Table",
  memory: "WebAssembly.Memory",
};

/** The text of a `.d.ts` for what `edge` imports, if that is such an asset. */
export function assetTypes({ link, attribute = "" }: Edge): string | undefined {
  if (link.is === "missing") return;
  if (Object.hasOwn(RAW_TYPES, attribute)) {
    return `declare const data: ${RAW_TYPES[attribute]}; export default data;`;
  }
  if (link.is === "local" || !/^file:.*\.wasm$/.test(link.url ?? "")) return;
  try {
    const module = new WebAssembly.Module(
      readFileSync(fileURLToPath(link.url!)),
    );
    return WebAssembly.Module.exports(module).map(({ name, kind }, i) =>
      `declare const _${i}: ${WASM_TYPES[kind] ?? "any"};` +
      `export { _${i} as ${JSON.stringify(name)} };`
    ).join("\n") + "\nexport {};";
  } catch {
    // The compiler will say that it is no module.
    return;
  }
}
