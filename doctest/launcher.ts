#!/usr/bin/env node
/** The npm package's command. In Node, it hands `cli.ts` to Deno, if there is one. */

import process from "node:process";
import { fileURLToPath } from "node:url";
import { launch } from "./frontends/launch.ts";
import { findProgram } from "./project/system/programs.ts";

const args = process.argv.slice(2);
const isForDeno = typeof Deno === "undefined" &&
  await findProgram("deno").catch(() => process.versions.pnp);
if (isForDeno) {
  // The project's settings are for its examples, not for the runner itself.
  const flags = ["-A", "--no-config", "--no-lock", "--node-modules-dir=manual"];
  // V8's top tier would take more time from the compiler than it gave back.
  flags.push("--v8-flags=--no-turbofan");
  await launch(
    fileURLToPath(new URL("./cli.js", import.meta.url)),
    flags,
    args,
  );
} else {
  const { main } = await import("./cli.ts");
  await main(args);
}
