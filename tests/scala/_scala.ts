import assert from "node:assert/strict";
import { findScala, NO_SCALA, type Scala } from "../../scala/install.ts";

/** A test that is skipped without Scala, except under `CI`, where it fails. */
export function testWithScala(
  name: string,
  body: (scala: Scala, t: Deno.TestContext) => Promise<void>,
) {
  const scala = findScala();
  const ignore = !scala && !Deno.env.get("CI");
  Deno.test(
    ignore ? `${name} (skipped: ${NO_SCALA})` : name,
    { ignore },
    (t) => {
      assert.ok(scala, NO_SCALA);
      return body(scala, t);
    },
  );
}
