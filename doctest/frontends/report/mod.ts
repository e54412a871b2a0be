/** The report stage. */

import type { ReporterName } from "../../project/settings/schema.ts";
import { github } from "./github.ts";
import { json } from "./json.ts";
import { junit } from "./junit.ts";
import { pretty } from "./pretty.ts";
import type { Reporter, Setup } from "./reporter.ts";

/** By the name that `--reporter` gives. */
export const REPORTERS: Record<ReporterName, (setup: Setup) => Reporter> = {
  pretty,
  json,
  junit,
  github,
};
