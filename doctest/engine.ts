/**
 * All that the site and the Scala check may use of the runner, besides `core/`.
 *
 * @module
 */

import "./project/system/polyfills.ts";

export { Baseline } from "./engine/baseline.ts";
export { Disk } from "./engine/disk.ts";
export { Engine } from "./engine/engine.ts";
export { parseCall } from "./frontends/command/args.ts";
export { runAndReport } from "./frontends/command/run.ts";
export { launch } from "./frontends/launch.ts";
export { count, location, visible } from "./frontends/report/reporter.ts";
export { warn } from "./frontends/report/warnings.ts";
export { SOURCE } from "./project/read/discover.ts";
export { decode } from "./project/read/encoding.ts";
export {
  conventionalEntryPoints,
  declaredEntryPoints,
  declaredFiles,
  type EntryPoints,
  isRecord,
  type Manifest,
} from "./project/read/entry_points.ts";
export { filesUnder, isFile, isFolder } from "./project/read/files.ts";
export { Packages } from "./project/read/packages.ts";
export type { Page } from "./project/read/page.ts";
export { ancestors, projectOf } from "./project/read/project.ts";
export { DENO_FLAG, tryDenoFlags } from "./project/settings/deno_flags.ts";
export { exclusionsOf, isExcluded } from "./project/settings/exclude.ts";
export { readSettings, SETTINGS_NAME } from "./project/settings/file.ts";
export { Gitignore } from "./project/settings/gitignore.ts";
export {
  type Options,
  override,
  withDefaults,
} from "./project/settings/options.ts";
export {
  anyObject,
  firstMistake,
  type Mistake,
  rule,
  section,
  setting,
} from "./project/settings/validate.ts";
export { rename, retrying, STOP_SIGNALS } from "./project/system/os.ts";
export type { Result, Test } from "./project/test.ts";
export type { Setup } from "./project/imports/setup.ts";
export type { Annotations, Remark } from "./project/checker.ts";
