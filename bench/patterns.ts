/**
 * `match` beside ts-pattern, which has only that form, and `cases` beside the
 * plain code that it stands for.
 */

import { race } from "./measure.ts";
import { operations, suites } from "./patterns_suites.ts";

// A program has patterns of many shapes. After only one, the engine would fit
// the library's code to it, and the first figures would be too good.
for (const { plain, prebuilt, oneOff, peer } of suites) {
  for (const run of [plain, prebuilt, oneOff, peer]) run();
}

for (const { name, plain, prebuilt, oneOff, peer } of suites) {
  await race({
    work: `a one-off match: ${name}`,
    operations,
    ours: oneOff,
    peers: { "ts-pattern": peer, "switch or if": plain },
  });
  await race({
    work: `a prebuilt cases: ${name}`,
    operations,
    ours: prebuilt,
    peers: { "switch or if": plain },
  });
}
