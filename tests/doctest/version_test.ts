import assert from "node:assert/strict";
import { tooOld } from "../../doctest/core/version.ts";

Deno.test("a Deno below 2.5 is told in one line what to install", () => {
  for (const version of ["1.46.3", "2.4.5"]) {
    assert.match(
      tooOld(version)!,
      /^Cannot run on Deno .*install 2\.5 or later.*$/,
    );
  }
  for (const version of ["2.5.0", "2.10.1", "3.0.0-rc.1"]) {
    assert.equal(tooOld(version), undefined);
  }
});
