import { realpathSync } from "node:fs";
import { adviceFor } from "../settings/schema.ts";
import type { Options } from "../settings/options.ts";
import { UsageError } from "../../core/usage_error.ts";
import type { ReadOptions } from "./page.ts";

/** What `readPage` needs of the options. */
export function readOptions(
  { loose, claims, preamble, root = "." }: Options,
): ReadOptions {
  if (!preamble) return { loose, claims };
  const advice = adviceFor("preamble", preamble);
  if (advice) throw new UsageError(`Cannot read the preamble: ${advice}`);
  const code = [preamble].flat().join("\n");
  return { loose, claims, preamble: { code, folder: realpathSync(root) } };
}
