import assert from "node:assert/strict";
import { utimesSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Disk } from "../../../doctest/engine/disk.ts";
import { project } from "../_support.ts";

Deno.test("a file is newer than a time in the same second, but not for a date in the future", async () => {
  using place = project({ old: "", future: "" });
  utimesSync(join(place.folder, "future"), 4e9, 4e9);
  await sleep(30);
  const time = Date.now();
  await sleep(30);
  place.write("new", "");
  const newer = ["old", "future", "new"]
    .filter((name) => new Disk().isNewer(join(place.folder, name), time));
  assert.deepEqual(newer, ["new"]);
});
