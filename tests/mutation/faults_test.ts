import assert from "node:assert/strict";
import { faultsIn, withSwitches } from "./faults.ts";

Deno.test("each fault is off until its switch is on, and is then the only one", () => {
  const code = "!(1 < 1) && 5 - 2 * 2";
  const faults = faultsIn("a.ts", code);
  const switched = withSwitches(code, faults, (one) => faults.indexOf(one));
  const run = (on: number) =>
    Function("isFaultOn", `return ${switched}`)((id: number) => id === on);
  assert.equal(run(-1), 1);
  const results = faults.map(({ faulty }, id) => [faulty, run(id)]);
  assert.deepEqual(Object.fromEntries(results), {
    "(!(1 < 1)) || (5 - 2 * 2)": true,
    "Boolean((1 < 1))": false,
    "(1) >= (1)": false,
    "(1) <= (1)": false,
    "(5) + (2 * 2)": 9,
    "(2) / (2)": 4,
  });
});

Deno.test("types and the halves of a message get no fault", () => {
  const code = 'let a: true; throw new Error("a" + b + c);';
  assert.deepEqual(faultsIn("a.ts", code), []);
});
