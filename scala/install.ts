/** Finds Scala, and installs it. */

import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { UsageError } from "../doctest/core/usage_error.ts";

/** The Scala that checks the tabs. */
export const VERSION = "3.4.2";

/** Holds the installed Scala, and the compiled checker. */
export const CACHE: string = join(
  Deno.env.get("XDG_CACHE_HOME") || join(homedir(), ".cache"),
  "scalinata",
);

const PREFIX = join(CACHE, `scala-${VERSION}`);

export const NO_SCALA =
  `Scala ${VERSION} is not installed. Run "deno task scala --install", ` +
  "or set SCALA_HOME to a copy of that version";

/** A Scala distribution, and the Java that runs it. */
export interface Scala {
  java: string;
  /** The folder of its jars. */
  lib: string;
}

/** The Scala in `SCALA_HOME` if it is our version, or else the installed one. */
export function findScala(): Scala | undefined {
  const home = Deno.env.get("SCALA_HOME");
  return [
    ...home ? [{ java: "java", lib: join(home, "lib") }] : [],
    {
      java: join(PREFIX, "bin", "java"),
      lib: join(PREFIX, "libexec", "scala3", "lib"),
    },
  ].find(({ lib }) =>
    existsSync(lib) &&
    [...Deno.readDirSync(lib)].some(({ name }) =>
      name.startsWith(`scala3-compiler_3-${VERSION}`)
    )
  );
}

/** Installs Scala and a Java that it supports, unless Scala is there already. */
export async function installScala(): Promise<void> {
  if (findScala()) return;
  const packages = [`scala3=${VERSION}`, "openjdk=17"];
  const command = new Deno.Command("micromamba", {
    args: ["create", "-qy", "-p", PREFIX, "-c", "conda-forge", ...packages],
  });
  try {
    const { success, code } = await command.spawn().status;
    if (!success) {
      throw new UsageError(
        `Cannot install Scala: micromamba exited with ${code}`,
      );
    }
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
    throw new UsageError(
      "Cannot install Scala: micromamba is not on PATH. Install it, or set " +
        `SCALA_HOME to a copy of Scala ${VERSION}`,
    );
  }
}
