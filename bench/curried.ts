/** `curried` at three arguments, beside Ramda's and es-toolkit's `curry`. */

import { curry as toolkitCurry } from "es-toolkit";
// @ts-types="@types/ramda"
import { curry as ramdaCurry } from "ramda";
import { curried } from "scalinata";
import { race } from "./measure.ts";

const inputs = Array.from({ length: 500_000 }, (_, i) => i * 7919 % 1009);
const clamp = (low: number, high: number, n: number) =>
  Math.min(high, Math.max(low, n));

const ours = curried(clamp, 3);
const ramda = ramdaCurry(clamp);
const toolkit = toolkitCurry(clamp);

await race({
  work: "curried, three arguments",
  operations: inputs.length,
  ours: () => inputs.reduce((sum, n, i) => sum + ours(i & 255)(900)(n), 0),
  peers: {
    Ramda: () => inputs.reduce((sum, n, i) => sum + ramda(i & 255)(900)(n), 0),
    "es-toolkit": () =>
      inputs.reduce((sum, n, i) => sum + toolkit(i & 255)(900)(n), 0),
  },
  targets: { Ramda: 3, "es-toolkit": 3 },
});
