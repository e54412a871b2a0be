/** Joins the host's files into one script, which a window loads in one step. */

import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { packageMain } from "../../project/system/own_packages.ts";
import { HOST_COPY, hostFiles, type Strip } from "../host_files.ts";

const PLATFORM = "runtimes/browser/window/platform";

/** A browser has no `util.inspect`. */
const INSPECT = "node-inspect-extracted";

/** Its value is the `main` of `window/platform.ts`. */
export async function hostScript(
  strip: Strip,
  toCommonJs: Strip,
): Promise<string> {
  const files = await Promise.all(
    [...await hostFiles(PLATFORM, strip)].map(async ([path, code]) => [
      path,
      (await toCommonJs(code)).replace(
        /(?<=\brequire\(")\.[^"]*/g,
        (specifier) => posix.join(path, "..", specifier),
      ),
    ]),
  );
  files.push([INSPECT, readFileSync(packageMain(INSPECT), "utf8")]);
  const functions = files.map(([path, code]) =>
    `"${path}"(module, exports, require) {\n${code}\n}`
  );
  return `((files, loaded) => (function require(path) {
  if (!loaded[path]) {
    const module = loaded[path] = { exports: {} };
    files[path](module, module.exports, require);
  }
  return loaded[path].exports;
})("${PLATFORM}.js").main)({${functions.join(",\n")}}, {})
//# sourceURL=${HOST_COPY}`;
}
