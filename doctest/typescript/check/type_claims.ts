/** Asks the compiler for the types that `// ^?` claims are about. */

import {
  judgeTypeClaims,
  type TypeAnswer,
  type TypeQuery,
} from "../../core/claims/types.ts";
import type { Failure } from "../../core/parse/example.ts";
import type { LinkedTest } from "../../project/unit.ts";
import { type Copy, copyOf, filesOf } from "./batches.ts";
import type { Snapshot } from "../snapshot.ts";

/** `NoTruncation`, `InTypeAlias` and `UseAliasDefinedOutsideCurrentScope`. */
const PRINT_WHOLE = 1 | 1 << 23 | 1 << 14;

/** `loaded` has the tests, and `load` gives the same with some copies added. */
export async function checkTypeClaims(
  tests: LinkedTest[],
  loaded: Snapshot,
  load: (copies: Copy[]) => Promise<Snapshot>,
): Promise<Map<LinkedTest, Failure[]>> {
  const testOf = new Map(tests.map((test) => [test.program, test]));

  async function answer(queries: TypeQuery[]): Promise<TypeAnswer[]> {
    const asked = queries.map((query, i) => {
      const { path } = filesOf(testOf.get(query.program)!)[query.file];
      return { ...query, path: query.text ? copyOf(path, i) : path };
    });
    const copies = asked.flatMap(({ path, text }) =>
      text ? [{ path, text }] : []
    );
    using fresh = copies.length > 0 ? await load(copies) : undefined;
    const { ask, errors } = fresh ?? loaded;
    const found = await errors(copies.map(({ path }) => path));
    return await Promise.all(asked.map(async ({ path, at }) => {
      const type = await ask("getTypeAtPosition", { file: path, position: at });
      const text = type &&
        await ask("typeToString", { type: type.id, flags: PRINT_WHOLE });
      return {
        type: String(text ?? "no type"),
        diagnostics: found.get(path) ?? [],
      };
    }));
  }

  const wrong = await judgeTypeClaims([...testOf.keys()], answer);
  return new Map(tests.map((test) => [test, wrong.get(test.program)!]));
}
