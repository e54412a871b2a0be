/** Imports the names that an example uses from its scope. */

import type { Scope } from "../parse/example.ts";
import { identifiersIn } from "../parse/names.ts";
import type { Import } from "./scan.ts";

/** A module may export these words, but no code can import them under that name. */
const RESERVED =
  /^(await|case|catch|class|const|default|delete|do|else|enum|export|extends|false|finally|for|function|if|import|in|instanceof|interface|let|new|null|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

/**
 * The import statements, on one line, and what they import. JavaScript cannot
 * import types, so unless the code `isTyped` those are apart, in `types`.
 */
export function importScope(
  scope: Scope | undefined,
  code: string,
  declared: string[],
  declarations = "",
  isTyped = true,
): { code: string; types: string; imports: Import[] } {
  const words = new Set(
    scope && identifiersIn(`${code} ${declarations}`),
  );
  const used = [...words].flatMap((name) =>
    Object.hasOwn(scope!, name) && !declared.includes(name) &&
      !RESERVED.test(name)
      ? [{ name, ...scope![name] }]
      : []
  );
  const statements = used.map(({ name, from, imported, isType }) => {
    const clause = imported === "*"
      ? `* as ${name}`
      : `{ ${imported === name ? "" : `${imported} as `}${name} }`;
    const kind = isType ? "import type" : "import";
    return `${kind} ${clause} from ${JSON.stringify(from)};`;
  });
  const isApart = (i: number) => !isTyped && used[i].isType;
  return {
    code: statements.filter((_, i) => !isApart(i)).join(""),
    types: statements.filter((_, i) => isApart(i)).join(""),
    imports: used.map(({ from, isType }) => ({
      specifier: from,
      at: code.length,
      kind: isType ? "type" : "static",
    })),
  };
}
