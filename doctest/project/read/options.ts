import { UsageError } from "../../core/usage_error.ts";
import type { Options } from "../settings/options.ts";
import { adviceFor } from "../settings/schema.ts";
import type { ReadOptions } from "./page.ts";

/** What `readPage` needs of the options, which a caller may have got wrong. */
export function readOptions(options: Options): ReadOptions {
  for (const key of ["preamble", "overrides", "env"] as const) {
    const advice = adviceFor(key, options[key]);
    if (advice) throw new UsageError(`Cannot read the ${key}: ${advice}`);
  }
  return { ...options };
}
