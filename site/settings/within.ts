/** Apart from `paths.ts`, which loads the runner: the Lume plugins may not. */

import { isAbsolute, relative, sep } from "node:path";

/** Whether `path` is `folder` or lies under it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}
