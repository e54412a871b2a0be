import assert from "node:assert/strict";
import { tidy } from "../../doctest/core/claims/print.ts";
import { createConsole } from "../../site/browser/run/console.ts";

const PROGRAM = `
console.count(); console.count(); console.count("a"); console.countReset("a");
console.count("a"); console.countReset("b"); console.count(1);
console.group("Group", 1); console.log("a\\nb", { a: [1] }); console.group();
console.table([1]); console.count(); console.dir({ q: 1 }); console.trace("in");
console.groupEnd(); console.groupEnd(); console.groupEnd(); console.log("out");
console.table([{ a: 1, b: "x" }, { a: 22, c: [1, 2] }]);
console.table([[1, 2], [3, "s"]]);
console.table({ x: { a: 1 }, y: 5 });
console.table(new Map([["k", { a: 1 }], [2, 3]]));
console.table(new Set(["a", 1]));
console.table([{ a: 1, b: 2 }], ["b", "z"]);
console.table([{ a: { b: { c: { d: 1 } } }, w: "日本語😀" }, null]);
console.table([{ a: 1 }, { b: 100.5 }, { a: 100n, b: -1, c: undefined }]);
console.table([{ long: { a: "x".repeat(50), b: "y".repeat(50) }, 2: true }]);
console.table([1, 2].values()); console.table([]); console.table("text");
console.time(); console.time(); console.timeLog(undefined, "x", 1);
console.timeEnd(); console.timeEnd();
console.trace("t", 1); console.trace();
console.dir("s"); console.dir({ a: { b: 1 } }, { depth: 0 });
console.log("%cred %d%%", "color: red", 5); console.log();
`;

Deno.test("site: the sandbox's console prints what Deno's does", async () => {
  // One stream keeps the order.
  const joined = "const { Console } = Deno[Deno.internal];" +
    "const console = new Console((text) => Deno[Deno.internal].core.print(text));";
  const { stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["eval", "--no-config", joined + PROGRAM],
    env: { NO_COLOR: "1" },
  }).output();
  let printed = "";
  const print = (text: string) => printed += `${text}\n`;
  new Function("console", PROGRAM)(createConsole({ print, refute: print }));
  const timeless = (text: string) => text.replace(/[\d.]+ms/g, "1ms");
  assert.equal(
    timeless(printed),
    timeless(tidy(new TextDecoder().decode(stdout))),
  );
});

Deno.test("site: the sandbox's console also says what Node would print", () => {
  const texts: unknown[] = [];
  const print = (...both: unknown[]) => void texts.push(both);
  createConsole({ print, refute: print }).log!('"a"', ["b"]);
  assert.deepEqual(texts, [['"a" [ "b" ]', `"a" [ 'b' ]`]]);
});
