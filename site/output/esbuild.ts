/** One esbuild process, which ends when nobody is using it. */

import * as esbuild from "esbuild";

let users = 0;

/** Bundles for a browser, in memory. */
export async function bundle(
  options: esbuild.BuildOptions,
): Promise<esbuild.BuildResult<{ write: false; metafile: true }>> {
  users++;
  try {
    return await esbuild.build({
      bundle: true,
      format: "esm",
      logLevel: "silent",
      ...options,
      write: false,
      metafile: true,
    });
  } finally {
    if (--users === 0) await esbuild.stop();
  }
}

/** Whether `error` is esbuild's report of code that it cannot bundle. */
export function isBundleFailure(error: unknown): error is esbuild.BuildFailure {
  return error instanceof Error && "errors" in error;
}
