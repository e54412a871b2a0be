/** Reads the API in a thread of its own, so that examples can run meanwhile. */

import type { Project } from "../../settings/project.ts";
import { readApi } from "./read/exports.ts";

addEventListener("message", (event) => {
  const [project, library] = (event as MessageEvent<[Project, string[]]>).data;
  (self as unknown as Worker).postMessage(readApi(project, library));
});
