/**
 * Makes modules of texts. The sandbox can fetch nothing, so each import is
 * pointed at a `blob:` address.
 */

import type { Script } from "../../output/library/manifest.ts";
import { SPECIFIER_PREFIX } from "./messages.ts";

/** The global that a dynamic import asks for its file's address. */
const ADDRESS_OF = "__addressOf";

export class Linker {
  readonly #files: Record<string, string>;
  readonly #addresses = new Map<string, string>();
  /** By address, the specifier that the example wrote. */
  readonly #specifiers = new Map<string, string>();

  constructor(files: Record<string, string>) {
    this.#files = files;
    Object.assign(globalThis, { [ADDRESS_OF]: this.#link.bind(this) });
  }

  /** The address of the example's module. */
  async linkExample(
    code: string,
    imports: Record<string, Script>,
  ): Promise<string> {
    for (const [specifier, { files, isCommonJs }] of Object.entries(imports)) {
      const own = this.#link(files[0]);
      const address = isCommonJs ? await withNamedExports(own) : own;
      this.#specifiers.set(address, specifier);
      code = code.replaceAll(
        JSON.stringify(SPECIFIER_PREFIX + specifier),
        `"${address}"`,
      );
    }
    return toModule(code);
  }

  /** A message, with specifiers in place of the modules' addresses. */
  withSpecifiers(message: string): string {
    return [...this.#specifiers]
      .reduce((text, [from, to]) => text.replaceAll(from, () => to), message);
  }

  #link(file: string): string {
    if (!this.#addresses.has(file)) {
      // Dynamic imports may form a cycle, so they are linked when they happen.
      const code = this.#files[file].replace(
        /(import\()?"\.\/([\w-]+\.js)"/g,
        (all, dynamic, name) =>
          !Object.hasOwn(this.#files, name)
            ? all
            : dynamic
            ? `import(${ADDRESS_OF}("${name}")`
            : `"${this.#link(name)}"`,
      );
      this.#addresses.set(file, toModule(code));
    }
    return this.#addresses.get(file)!;
  }
}

function toModule(code: string): string {
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

/** A module that exports each property of a CommonJS module, as Deno does. */
async function withNamedExports(address: string): Promise<string> {
  const { default: all } = await import(address);
  const exports = Object.keys(all ?? {}).filter((name) => name !== "default")
    .map((name) => JSON.stringify(name))
    .map((name, i) =>
      `const _${i} = all[${name}]; export { _${i} as ${name} };`
    );
  return toModule(
    `import all from "${address}"; export default all; ${exports.join("")}`,
  );
}
