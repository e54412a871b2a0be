/**
 * Puts examples that have the same imports in one file, each in a function,
 * since a file costs the compiler about as much as a short example does.
 *
 * A bundle is believed only when it is clean. So it may have errors that its
 * examples do not, but it must never lack one that they have.
 */

import type { Module } from "./compile.ts";

/** A module's code, as its opening imports and the rest. */
export interface Parts {
  imports: string;
  body: string;
}

/** A module that stands for its members. */
export interface Bundle extends Module {
  members: Module[];
}

/** Few, because an error in one has all of them checked again. */
const BUNDLE_SIZE = 25;

/** An error costs a second check, which a small saving would not pay for. */
const LEAST_SAVING = 400;

const IMPORTS = /^(?:\s*import\s[\w$\s{},*]*(["'])[^"'\\\n]*\1;?[ \t]*\n)*/;

/**
 * What only a module's top level may hold; a `var`, which could rise to meet an
 * import; a type alias, which the compiler relates to others by its name only
 * at the top level; and comments that speak to the compiler.
 */
const NEEDS_A_FILE =
  /\b(import|export|declare|namespace|module|var|type)\b|@|\/\/\/|^#!/;

/**
 * Fails a bundle under `noUnusedLocals`, where one example's use of an import
 * would excuse another.
 */
const CANARY = "() => { const unused = 0; };";

/**
 * The parts of TypeScript `code`, if its body means the same in a function.
 * That also takes what only a parser can tell: that the code is a module by
 * itself, and that it does not {@link shadowsAnImport shadow an import}.
 */
export function partsOf(code: string): Parts | undefined {
  const [imports] = IMPORTS.exec(code)!;
  const body = code.slice(imports.length);
  return NEEDS_A_FILE.test(body) ? undefined : { imports, body };
}

/** Whether an imported name is among `declared` a second time. */
export function shadowsAnImport(
  { imports }: Parts,
  declared: string[],
): boolean {
  return declared.some((name, i) =>
    declared.indexOf(name) < i && imports.split(/[^\w$]/).includes(name)
  );
}

/** The code of a bundle, whose `parts` all have the same imports. */
export function bundleCode(parts: Parts[]): string {
  const functions = parts.map(({ body }) => `async () => {\n${body}\n};`);
  return [parts[0].imports, ...functions, CANARY, "export {};\n"].join("\n");
}

/** The bundles that are worth making of `modules`. */
export function bundlesOf(modules: Module[]): Bundle[] {
  const groups = Map.groupBy(
    modules.filter(({ parts }) => parts),
    ({ folder, parts }) => `${folder}\0${parts!.imports}`,
  );
  const bundles = [...groups.values()]
    .flatMap((group) => [
      ...Map.groupBy(group, (_, i) => Math.floor(i / BUNDLE_SIZE)).values(),
    ])
    .filter((members) => members.length > 1)
    .map((members) => ({
      name: `bundle-${members[0].name}`,
      code: bundleCode(members.map(({ parts }) => parts!)),
      folder: members[0].folder,
      members,
    }));
  const saving = bundles
    .reduce((sum, { members }) => sum + members.length - 1, 0);
  return saving < LEAST_SAVING ? [] : bundles;
}
