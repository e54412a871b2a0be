import type { Program } from "../../../doctest/core/program/mod.ts";
import type {
  Declarations,
  Script,
  Scripts,
} from "../../output/library/manifest.ts";
import { importObstacle, needsOf } from "../../render/example/needs.ts";
import { assetText } from "./assets.ts";
import { compile } from "./compile.ts";
import { compileJsx } from "./jsx.ts";
import type { Work } from "./messages.ts";
import { withTicks } from "./ticks.ts";

/** All that the sandbox needs to run `code`, a rewriting of `program`. */
export async function workOf(
  program: Program,
  code: string,
  paths: Record<string, string> = {},
  timeout: number,
): Promise<Work | { obstacle: string }> {
  const scripts: Scripts = JSON.parse(await assetText("library/index.json"));
  const hasJsx = program.syntax.endsWith("x");
  const { options = {} }: Partial<Declarations> = hasJsx
    ? JSON.parse(await assetText("types/index.json"))
    : {};
  const needs = needsOf(program, options);
  const obstacle = importObstacle(needs, scripts, paths) ?? needs.obstacle;
  if (obstacle) return { obstacle };

  const imports = Object.fromEntries(needs.values.map((name) => {
    const script = scripts[paths[name] ?? name] as Script;
    const alone = needs.values.length === 1 && script.alone;
    return [name, alone ? { ...script, files: [alone] } : script];
  }));
  // A slow network must not count against the example's time.
  const files = await Promise.all(
    Object.values(imports).flatMap(({ files }) => files)
      .map(async (file) => [file, await assetText(`library/${file}`)]),
  );
  const script = hasJsx
    ? compile(compileJsx(code, program.syntax, options), "js")
    : compile(code, program.syntax);
  const { usesDocument } = needs;
  return {
    code: usesDocument ? withTicks(script) : script,
    imports,
    files: Object.fromEntries(files),
    usesDocument,
    timeout,
  };
}
