/**
 * Lets code in a document be stopped. Unlike a worker it cannot be ended from
 * outside, and some browsers run it on the page's own thread.
 */

import MagicString from "magic-string";
import {
  isFunction,
  isLoop,
  parseModule,
  walk,
} from "../../../doctest/core/parse/syntax.ts";
import { TICK } from "./messages.ts";

/** JavaScript in which each loop and function calls `TICK`. No line moves. */
export function withTicks(script: string): string {
  const text = new MagicString(script);
  const { file } = parseModule(script, "js");
  // Children come first, so that their wrappers end up inside.
  for (const path of file ? walk(file.program).reverse() : []) {
    const { node, key, parent } = path;
    if (key !== "body") continue;
    const inLoop = isLoop(parent!);
    if (!inLoop && !isFunction(parent!)) continue;
    if (node.type === "BlockStatement") {
      text.appendLeft(node.start! + 1, `${TICK}();`);
    } else {
      text.prependRight(node.start!, inLoop ? `{${TICK}();` : `(${TICK}(),`)
        .appendLeft(node.end!, inLoop ? "}" : ")");
    }
  }
  return text.toString();
}
