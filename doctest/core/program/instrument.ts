/** Rewrites a program's claims into calls to a judge. */

import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import MagicString from "magic-string";
import type { Place } from "../parse/example.ts";
import { JUDGE_FACTORY } from "../claims/judge.ts";
import {
  JUDGE,
  judgeClaim,
  passClaim,
  type RunClaim,
  specOf,
} from "./claims.ts";
import { offsetOf, placeOf, type Program } from "./program.ts";

/** A module to run, whose host has defined the global `JUDGE_FACTORY`. */
export interface Instrumented {
  code: string;
  /** Where in `code` each of its `@filename` files starts. */
  starts: number[];
  /** The claims to be judged. A verdict names one by its index. */
  claims: RunClaim[];
  /** Where on the page a place in `code` came from. */
  origin(place: Place): Place;
}

const FILE_MARK = "/*__file*/";

/**
 * Rewrites `program`, with `prelude` run first. `track` names a function that
 * is given the promise of each call that nothing awaits, and returns it.
 */
export function instrument(
  program: Program,
  { prelude = "", track = "" } = {},
): Instrumented {
  const { code, ownStart, firstStatement } = program;
  const text = new MagicString(code);
  const claims: Instrumented["claims"] = [];
  for (const { start, end } of track ? program.unawaited : []) {
    text.prependRight(start, `${track}(`).appendLeft(end, ")");
  }
  const marked = program.claims.filter((claim) => claim.kind !== "type");
  // Inner statements end first, so their wrappers end up inside.
  for (const claim of marked) {
    if (claim.start < ownStart) passClaim(text, claim);
    else judgeClaim(text, claim, claims.push(claim) - 1);
  }
  const specs = claims.map(specOf);
  if (ownStart > 0) text.prependRight(ownStart, `;${JUDGE}.begin();`);
  const judge = `${JUDGE_FACTORY}(${oneLine(specs)}, ${ownStart > 0})`;
  const head = `${program.setupImport}const ${JUDGE} = ${judge};${prelude}`;
  const first = ownStart > 0
    ? Math.min(firstStatement, ownStart)
    : firstStatement;
  const starts = program.directives.files.map(({ start }) => start);
  if (!(starts[0] <= first)) text.prependRight(first, head);
  for (const start of starts) text.prependRight(start, FILE_MARK + head);
  if (program.format !== "commonjs") {
    text.append(`\n${program.scopeImports}export {};\n`);
  }
  const rewritten = text.toString();
  let map: TraceMap | undefined;
  return {
    code: rewritten,
    starts: [...rewritten.matchAll(/\/\*__file\*\//g)].map(({ index }) =>
      index
    ),
    claims,
    origin({ line, column }) {
      map ??= new TraceMap(text.generateMap({ hires: true }).toString());
      const needle = { line, column: Math.max(0, column - 1) };
      const found = [1, -1].map((bias) =>
        originalPositionFor(map!, { ...needle, bias: bias as 1 | -1 })
      ).find((position) => position.line !== null);
      const place = { line: found?.line ?? line, column: found?.column ?? 0 };
      place.column++;
      return placeOf(program, offsetOf(program, place));
    },
  };
}

/** JSON, without the two characters that end a line only in JavaScript. */
function oneLine(data: unknown): string {
  return JSON.stringify(data)
    .replaceAll("\u2028", "\\u2028")
    .replaceAll("\u2029", "\\u2029");
}
