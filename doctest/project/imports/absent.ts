/** Tells an import that the reader is to supply from one that the docs have wrong. */

import { readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isWithin } from "../../core/nearest.ts";
import { policyOf } from "../../core/parse/policy.ts";
import { isFolder } from "../read/files.ts";
import { findUp } from "../read/project.ts";
import type { LinkedTest } from "../unit.ts";
import type { Edge } from "./graph.ts";
import { isPath, splitPackage } from "./link.ts";

/** The specifiers of an example's imports that lead nowhere, through no fault of its own. */
export function absentImports(test: LinkedTest): string[] {
  const { example, edges, page } = test;
  if (!policyOf(example).excusesSurroundings) return [];
  const { packages: own = [], unbuilt = [] } = page.policy ?? {};
  const isAbsent = (edge: Edge) =>
    isPath(edge.specifier)
      ? isReadersFile(edge)
      : unbuilt.includes(edge.specifier) || isOtherPackage(edge, own);
  const found = edges.filter((edge) =>
    edge.at > 0 && edge.link.is === "missing" && !edge.link.types &&
    isAbsent(edge)
  );
  return [...new Set(found.map(({ specifier }) => specifier))];
}

/** A path into a folder of code names one of the project's files. So does a slip for one. */
function isReadersFile({ folder, specifier }: Edge): boolean {
  const path = resolve(folder, specifier);
  if (!isFolder(dirname(path))) return true;
  const stem = (name: string) => name.replace(/\.[cm]?[jt]sx?$/, "");
  const code = readdirSync(dirname(path)).filter((name) => stem(name) !== name);
  return dirname(path) === folder || /^[./]*[^/]*$/.test(specifier)
    ? !code.some((name) => isWithin(stem(name), stem(basename(path)), 1))
    : code.length === 0;
}

function isOtherPackage({ folder, specifier }: Edge, own: string[]): boolean {
  const [name] = splitPackage(specifier);
  if (specifier.startsWith("node:")) return false;
  return !own.some((one) => isWithin(name, one, one.length > 4 ? 1 : 0)) &&
    !findUp(folder, join("node_modules", name));
}
