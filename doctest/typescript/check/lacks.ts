/** Picks out the errors which say that a library's types lack a member or an option. */

import type { Diagnostic } from "../../core/claims/types.ts";
import type { LinkedTest } from "../../project/unit.ts";
import { MEMORY } from "../globals.ts";
import type { Ask } from "../snapshot.ts";

const LACKS =
  /Property '([^']+)' does not exist on type|known properties, (?:and|but) '([^']+)' does not exist/;

/** The files whose types are the platform's. */
const NOT_A_LIBRARY =
  /[\\/]lib\.[\w.]*d\.ts$|[\\/](@types[\\/]node|node-types|undici-types|bun-types)[\\/]/;

/** Sets `isLacking` on those of the `errors` of the example's `file` that are such. */
export async function markLacks(
  test: LinkedTest,
  file: string,
  errors: Diagnostic[],
  ask: Ask,
): Promise<void> {
  await Promise.all(errors.map(async (error) => {
    const found = LACKS.exec(error.message);
    if (!found) return;
    const name = found[1] ?? found[2];
    // JavaScript may add a member to any object, unless it nearly has it.
    if (
      /^[\w$]+\s*(\?\?|\|\|)?=(?!=)/.test(
        test.program.code.slice(error.start),
      ) && error.code === 2339
    ) return;
    // Another member of a union, or another overload, may have it.
    const isOneOfSeveral = error.message.includes("\n") && error.code !== 2322;
    if (isOneOfSeveral && mentions(test, name)) return;
    const symbols = await ownersAt(file, error.start, test.program.code, ask);
    // The types of JavaScript are only inferred, and miss what it adds as it runs.
    const isSure = (handle: string) =>
      !/\.[cm]?jsx?$/.test(handle) || !mentions(test, name);
    // The options that an object already has are not listed, so none may be left.
    error.isLacking = !!found[2] && !symbols.some(Boolean) ||
      symbols.some((symbol) =>
        symbol?.declarations?.some((handle) =>
          isLibrary(handle, file) && isSure(handle)
        )
      );
  }));
}

/** The members that could stand at `position`, and the type that they are of. */
async function ownersAt(
  file: string,
  position: number,
  code: string,
  ask: Ask,
) {
  const list = await ask("getCompletionsAtPosition", {
    file,
    position,
    includeSymbol: true,
  }).catch((error) => {
    // Where any name could stand, it would list imports too, and no member.
    if (!/auto-imports/.test(error.message)) throw error;
  });
  // A framework gives `key` and `ref` to every component.
  const members = (list?.entries ?? []).flatMap(({ symbol }) =>
    symbol && symbol.flags & MEMBER_OR_EXPORT &&
      !/^(key|ref)$/.test(symbol.name)
      ? symbol
      : []
  );
  const dot = /[\w$]\s*\??\.\s*$/.exec(
    code.slice(Math.max(0, position - 200), position),
  );
  const type = dot &&
    await ask("getTypeAtPosition", {
      file,
      position: position - dot[0].length,
    });
  return [
    ...members,
    type?.symbol && await ask("getSymbolOfType", { objectId: type.id }) || null,
  ];
}

/** The compiler's `SymbolFlags.Value | Alias`. */
const MEMBER_OR_EXPORT = 111551 | 1 << 21;

/** The handle of a node ends in the path of its file. */
function isLibrary(handle: string, own: string): boolean {
  const has = (path: string) =>
    handle.toLowerCase().includes(path.replaceAll("\\", "/").toLowerCase());
  return !NOT_A_LIBRARY.test(handle) && !has(own) && !has(MEMORY);
}

function mentions({ closure }: LinkedTest, name: string): boolean {
  const word = new RegExp(
    `(?<![\\w$])${name.replace(/\W/g, "\\$&")}(?![\\w$])`,
  );
  const code = (text: string) => text.replace(/\/\*\*[^]*?\*\//g, "");
  return closure.files.size === 0 ||
    [...closure.files.values()].some(({ text }) =>
      text.includes(name) && word.test(code(text))
    );
}
