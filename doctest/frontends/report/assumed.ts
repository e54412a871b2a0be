/** Lists what examples take for granted, with the settings that would supply it. */

import type { Example, Scope } from "../../core/parse/example.ts";
import { importedNames } from "../../core/parse/imports.ts";
import { parseModule } from "../../core/parse/syntax.ts";
import { isPath, splitPackage } from "../../project/imports/link.ts";
import type { Result } from "../../project/test.ts";
import { visible } from "./reporter.ts";

/** How many names a report lists, unless it is `verbose`. */
const MOST_NAMES = 10;

/** The names that an example assumes, each once. */
export function assumedNames({ excuses = [] }: Result): string[] {
  return [...new Set(excuses.flatMap(({ name }) => name ?? []))];
}

/** The paragraph on assumed names and missing packages, if there are any. */
export function describeAssumed(
  results: Result[],
  verbose: boolean,
): string | undefined {
  const names = mostUsedFirst(results.flatMap(assumedNames));
  const shown = verbose ? names : names.slice(0, MOST_NAMES);
  const labels = shown.map(([name, count]) => `${name} (${count})`);
  const width = Math.max(...labels.map(({ length }) => length));
  const rest = names.length - shown.length;
  const packages = mostUsedFirst(results.flatMap(({ excuses = [] }) => [
    ...new Set(
      excuses.flatMap(({ module = "." }) =>
        isPath(module) || /^([#~$]|@\/)/.test(module)
          ? []
          : splitPackage(module)[0]
      ),
    ),
  ]));
  const lines = [
    ...names.length > 0
      ? [
        'Assumed names, and the line for each in the "preamble" of scalinata.json:',
      ]
      : [],
    ...shown.map(([name], i) =>
      `  ${labels[i].padEnd(width)}  ${
        JSON.stringify(supplying(name, results))
      }`
    ),
    ...rest > 0 ? [`  … and ${rest} more, which --verbose lists`] : [],
    ...packages.length > 0
      ? [
        `Not installed: ${
          packages.map(([name, count]) => `${name} (${count})`).join(", ")
        }`,
      ]
      : [],
  ];
  return lines.length > 0 ? visible(lines.join("\n")) : undefined;
}

function mostUsedFirst(all: string[]): [string, number][] {
  return [...Map.groupBy(all, (name) => name)]
    .map(([name, uses]): [string, number] => [name, uses.length])
    .sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
}

/** A statement that gives `name` as other examples do, or else with a type to fill in. */
function supplying(name: string, results: Result[]): string {
  const examples = results.map(({ example }) => example);
  // Where it was assumed though an export has its name, it is what that makes.
  const namesake = results.find((result) =>
    result.example.guessed?.includes(name) &&
    assumedNames(result).includes(name)
  )?.example.scope?.[name];
  const making = new RegExp(
    `\\b(?:const|let) ${
      name.replaceAll("$", "\\$")
    }\\s*=\\s*(new |await )?([\\w$]+)[(<]`,
  );
  const guesses = examples.filter(({ code }) => code.includes(name)).flatMap(
    (example) => {
      const scope = importsOf(example);
      const found = (name: string) =>
        Object.hasOwn(scope, name) && !isPath(scope[name].from)
          ? scope[name]
          : undefined;
      if (found(name) && !namesake) return importOf(name, found(name)!);
      const [, how, maker = ""] = making.exec(example.code) ?? [];
      const { from, imported } = found(maker) ?? {};
      if (!from || imported === "*") return [];
      const value = `typeof import('${from}').${imported}`;
      const type = how === "new "
        ? `InstanceType<${value}>`
        : `ReturnType<${value}>`;
      return `declare const ${name}: ${
        how === "await " ? `Awaited<${type}>` : type
      };`;
    },
  );
  const likely = examples.map(({ likelyTypes = {} }) =>
    Object.hasOwn(likelyTypes, name) && likelyTypes[name]
  ).find(Boolean);
  const type = namesake && !isPath(namesake.from)
    ? `${
      /^\p{Lu}/u.test(name) ? "InstanceType" : "ReturnType"
    }<typeof import('${namesake.from}').${namesake.imported}>`
    : likely && !isPath(likely.from)
    ? `import('${likely.from}').${likely.imported}`
    : "any";
  const isValue = namesake ||
    examples.some(({ assumed }) => assumed?.includes(name));
  return mostUsedFirst(guesses)[0]?.[0] ??
    (isValue ? `declare const ${name}: ${type};` : `type ${name} = any;`);
}

const imports = new WeakMap<Example, Scope>();

function importsOf(example: Example): Scope {
  const { code, syntax, scope } = example;
  if (!imports.has(example)) {
    const body = code.includes("import") &&
      parseModule(code, syntax).file?.program.body;
    imports.set(example, { ...scope, ...importedNames(body || []) });
  }
  return imports.get(example)!;
}

function importOf(
  name: string,
  { from, imported, isType }: Scope[string],
): string {
  const clause = imported === "*"
    ? `* as ${name}`
    : imported === "default"
    ? name
    : `{ ${imported === name ? "" : `${imported} as `}${name} }`;
  return `import ${isType ? "type " : ""}${clause} from '${from}';`;
}
