/** Picks out the errors which say that a library's types lack a member or an option. */

import type { Diagnostic } from "../../core/claims/types.ts";
import type { LinkedTest } from "../../project/unit.ts";
import { SymbolFlags } from "../enums.ts";
import { MEMORY } from "../globals.ts";
import type { Ask } from "../snapshot.ts";

const LACKS =
  /Property '([^']+)' does not exist on type|known properties, (?:and|but) '([^']+)' does not exist/;

/** The files whose types are the platform's. */
const NOT_A_LIBRARY =
  /[\\/]lib\.[\w.]*d\.ts$|[\\/](@types[\\/]node|node-types|undici-types|bun-types)[\\/]/;

/** With no annotation to go by, the compiler took `object` or `{}` for a type parameter. */
const NOT_INFERRED = /(<(object|\{\})>+| & object)'\.$/;

/** "Property … does not exist", and the compiler sees none that is nearly it. */
const NO_SUCH_MEMBER = 2339;

/** Sets `isLacking` on those of the `errors` of the example's `file` that are such. */
export async function markLacks(
  test: LinkedTest,
  file: string,
  errors: Diagnostic[],
  ask: Ask,
): Promise<void> {
  const { code, usesCommonJs } = test.program;
  await Promise.all(errors.map(async (error) => {
    const found = LACKS.exec(error.message);
    if (!found) return;
    const name = found[1] ?? found[2];
    const isUnlike = error.code === NO_SUCH_MEMBER;
    if (isUnlike && mayBeAdded(test, name, error.start)) return;
    if (NOT_INFERRED.test(error.message)) return;
    // In `Lib.Name<T>` with no call, a type stands where a value is read.
    if (
      test.example.fragment && /^[A-Z][\w$]*</.test(code.slice(error.start))
    ) return;
    // Another member of a union, or another overload, may have it.
    const isOneOfSeveral = error.message.includes("\n") && error.code !== 2322;
    if (isOneOfSeveral && mentions(test, name)) return;
    const { members, owner } = await ownersAt(file, error.start, code, ask);
    // A library's type can be made from the example's own data.
    const isOwnData = members.length === 0
      ? error.message.endsWith("'{}'.")
      : members.every((one) => one.declarations?.some((at) => isIn(at, file)));
    if (isUnlike && isOwnData) return;
    // `require` may give what the types call the default export.
    if (usesCommonJs && members.some(({ name }) => name === "default")) return;
    // The types of JavaScript are only inferred, and miss what it adds as it runs.
    const isSure = (handle: string) =>
      !/\.[cm]?jsx?$/.test(handle) ||
      !mentions(test, name) && !(isUnlike && makesMembers(test));
    const symbols = [...members, ...owner ? [owner] : []];
    // The options that an object already has are not listed, so none may be left.
    const isSpareOption = !!found[2] && symbols.length === 0 &&
      !(isPlainJavaScript(test) && mentions(test, name));
    error.isLacking = isSpareOption ||
      symbols.some(({ declarations }) =>
        declarations?.some((handle) =>
          isLibrary(handle, file) && isSure(handle)
        )
      );
  }));
}

/**
 * JavaScript may add a member to any object, by assignment or by its name in a
 * string, and may call a function with any `this`.
 */
function mayBeAdded(
  { page, program }: LinkedTest,
  name: string,
  at: number,
): boolean {
  const word = escaped(name);
  const adds = new RegExp(
    `\\.${word}\\s*(\\?\\?|\\|\\|)?=(?!=)|[(,]\\s*(["'])${word}\\2\\s*[,)]`,
  );
  return program.code.endsWith("this.", at) ||
    page.examples.some(({ code }) => adds.test(code));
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
  const owner = type?.symbol &&
    await ask("getSymbolOfType", { objectId: type.id });
  return { members, owner };
}

const MEMBER_OR_EXPORT = SymbolFlags.Value | SymbolFlags.Alias;

function isLibrary(handle: string, own: string): boolean {
  return !NOT_A_LIBRARY.test(handle) && !isIn(handle, own) &&
    !isIn(handle, MEMORY);
}

/** The handle of a node ends in the path of its file. */
function isIn(handle: string, path: string): boolean {
  return handle.toLowerCase()
    .includes(path.replaceAll("\\", "/").toLowerCase());
}

function escaped(name: string): string {
  return name.replace(/\W/g, "\\$&");
}

function isPlainJavaScript({ closure: { files } }: LinkedTest): boolean {
  return files.size > 0 &&
    ![...files.keys()].some((path) => /tsx?$/.test(path));
}

/** Whether the library's code gives objects members that it does not spell out. */
function makesMembers({ closure }: LinkedTest): boolean {
  return [...closure.files.values()].some(({ text }) =>
    /(this|prototype)\[\w+\] ?=|\bclass \w+ extends (?!Error)|Object\.assign\(this/
      .test(text)
  );
}

function mentions({ closure }: LinkedTest, name: string): boolean {
  const word = new RegExp(`(?<![\\w$])${escaped(name)}(?![\\w$])`);
  const code = (text: string) => text.replace(/\/\*\*[^]*?\*\//g, "");
  return closure.files.size === 0 ||
    [...closure.files.values()].some(({ text }) =>
      text.includes(name) && word.test(code(text))
    );
}
