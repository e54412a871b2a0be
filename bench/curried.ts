/** `curried` beside nested arrows, and Ramda's and es-toolkit's `curry`. */

import { curry as toolkitCurry } from "es-toolkit";
// @ts-types="@types/ramda"
import { curry as ramdaCurry } from "ramda";
import { curried } from "scalinata";
import { race } from "./measure.ts";

const inputs = Array.from({ length: 200_000 }, (_, i) => i * 7919 % 1009);

// Each contender has a loop of its own, so that no call site is shared.
{
  const clamp = (low: number, high: number, n: number) =>
    Math.min(high, Math.max(low, n));
  const ours = curried(clamp, 3);
  const arrows = (low: number) => (high: number) => (n: number) =>
    clamp(low, high, n);
  const ramda = ramdaCurry(clamp);
  const toolkit = toolkitCurry(clamp);

  await race({
    work: "curried, three arguments",
    operations: inputs.length,
    ours: () => inputs.reduce((sum, n, i) => sum + ours(i & 255)(900)(n), 0),
    peers: {
      "nested arrows": () =>
        inputs.reduce((sum, n, i) => sum + arrows(i & 255)(900)(n), 0),
      Ramda: () =>
        inputs.reduce((sum, n, i) => sum + ramda(i & 255)(900)(n), 0),
      "es-toolkit": () =>
        inputs.reduce((sum, n, i) => sum + toolkit(i & 255)(900)(n), 0),
    },
  });
}

// Above three arguments, `curried` takes its general path.
{
  const mix = (a: number, b: number, c: number, d: number, e: number) =>
    a * b + c * d + e;
  const ours = curried(mix, 5);
  const arrows =
    (a: number) => (b: number) => (c: number) => (d: number) => (e: number) =>
      mix(a, b, c, d, e);
  const ramda = ramdaCurry(mix);
  const toolkit = toolkitCurry(mix);

  await race({
    work: "curried, five arguments",
    operations: inputs.length,
    ours: () => inputs.reduce((sum, n, i) => sum + ours(n)(2)(3)(n)(i & 7), 0),
    peers: {
      "nested arrows": () =>
        inputs.reduce((sum, n, i) => sum + arrows(n)(2)(3)(n)(i & 7), 0),
      Ramda: () =>
        inputs.reduce((sum, n, i) => sum + ramda(n)(2)(3)(n)(i & 7), 0),
      "es-toolkit": () =>
        inputs.reduce((sum, n, i) => sum + toolkit(n)(2)(3)(n)(i & 7), 0),
    },
  });
}
