/** Whether a browser has all that an example needs. The page uses this too. */

import type { File, TSModuleDeclaration } from "@babel/types";
import { namesOf } from "../../../doctest/core/loose/names.ts";
import {
  parseModule,
  type Path,
  walk,
} from "../../../doctest/core/parse/syntax.ts";
import type { Program } from "../../../doctest/core/program/mod.ts";
import type { Scripts } from "../../output/library/manifest.ts";
import { jsxOf, type JsxOptions } from "./jsx.ts";

/** What a program needs to be checked and run. */
export interface Needs {
  /** The specifiers that it loads. */
  values: string[];
  /** The specifiers from which it takes only types. */
  types: string[];
  runs: boolean;
  mustNotCompile: boolean;
  /** Whether it uses the DOM or JSX. */
  usesDocument: boolean;
  /** Why no browser can run it, although it can be checked. */
  obstacle?: string;
  /** Why it is not one ES module. */
  formatObstacle?: string;
}

/** Globals that Deno has, and the worker of an example has not. */
const LACKING = ["Deno", "process", "Buffer", "localStorage", "sessionStorage"];

/** Globals that a document has, and a worker has not. */
const OF_DOCUMENT = "document|window|customElements|getComputedStyle|" +
  "requestAnimationFrame|matchMedia|DOMParser|XMLSerializer|(Mutation|Resize|Intersection)Observer|" +
  "((HTML|SVG)\\w*)?Element|Document(Fragment)?|Image|CSS\\w*|" +
  "(Mouse|Keyboard|Pointer|Input|Focus)Event";
const DOCUMENT_GLOBAL = new RegExp(`^(${OF_DOCUMENT})$`);

/** Code without any of these need not be parsed again. */
const SUSPECT = new RegExp(
  ["@", "namespace", "module", OF_DOCUMENT, ...LACKING].join("|"),
);

/** Reads a program for what it needs, under a project's options for JSX. */
export function needsOf(program: Program, jsx: JsxOptions = {}): Needs {
  const { code, syntax, imports, importSites, declared } = program;
  const values = new Set(
    importSites.filter(({ kind }) => kind !== "type").map((x) => x.specifier),
  );
  const isSuspect = syntax.endsWith("x") || SUSPECT.test(code);
  const file = isSuspect && parseModule(code, syntax).file;
  const paths = file ? walk(file.program) : [];
  const hasJsx = paths.some(({ node }) => node.type.startsWith("JSX"));
  const runtime = hasJsx && jsxOf(code, jsx).runtime;
  if (runtime) values.add(runtime);
  const formatObstacle = program.directives.files.length > 0
    ? "it has several files"
    : program.setupImport || program.declarations
    ? "it needs the set-up in the project's settings"
    : program.usesCommonJs
    ? "it uses CommonJS"
    : undefined;
  return {
    values: [...values],
    types: imports.filter((specifier) => !values.has(specifier)),
    runs: program.runs,
    mustNotCompile: program.expectedErrors !== undefined,
    usesDocument: hasJsx || !!file && namesDocument(file),
    obstacle: paths.map((path) => obstacleAt(path, declared)).find(Boolean),
    formatObstacle,
  };
}

/** Why a program cannot be put together from `scripts`, and so not checked either. */
export function importObstacle(
  { values, formatObstacle }: Needs,
  scripts: Scripts,
  paths: Record<string, string> = {},
): string | undefined {
  if (formatObstacle) return formatObstacle;
  for (const specifier of values) {
    const key = Object.hasOwn(paths, specifier) ? paths[specifier] : specifier;
    if (key.startsWith("node:")) return `it imports "${specifier}"`;
    if (!Object.hasOwn(scripts, key)) {
      return `this site has no module "${specifier}"`;
    }
    const script = scripts[key];
    if ("obstacle" in script) {
      return `it imports "${specifier}", which ${script.obstacle}`;
    }
  }
}

function namesDocument(file: File): boolean {
  return [...namesOf(file).used.keys()].some((x) => DOCUMENT_GLOBAL.test(x));
}

function obstacleAt({ node, key }: Path, declared: string[]) {
  if (node.type === "Decorator") return "it has a decorator";
  // The page's compiler would drop a namespace, values and all.
  if (node.type === "TSModuleDeclaration" && holdsValues(node)) {
    return "it has a namespace with values";
  }
  if (
    node.type === "Identifier" && key === "object" &&
    LACKING.includes(node.name) && !declared.includes(node.name)
  ) return `it uses ${node.name}`;
}

function holdsValues({ declare, body }: TSModuleDeclaration): boolean {
  if (declare) return false;
  if (body?.type !== "TSModuleBlock") return true;
  return body.body.some((statement) => {
    const { type } = "declaration" in statement && statement.declaration ||
      statement;
    return type !== "TSInterfaceDeclaration" &&
      type !== "TSTypeAliasDeclaration";
  });
}
