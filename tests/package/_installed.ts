/** Installs the package into empty folders outside the checkout. */

import assert from "node:assert/strict";
import { cpSync, existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { finish, root } from "../doctest/_support.ts";
import { once } from "../site/_scratch.ts";

const top = Deno.realPathSync(Deno.makeTempDirSync());
addEventListener("unload", () => Deno.removeSync(top, { recursive: true }));

/** The folders on PATH, without the tools that the checkout installed. */
const outside = Deno.env.get("PATH")!.split(delimiter)
  .filter((folder) => !folder.startsWith(root));

/** Where a program is on PATH. */
export function which(program: string) {
  const endings = Deno.build.os === "windows" ? [".exe", ".cmd"] : [""];
  return outside
    .flatMap((folder) => endings.map((end) => join(folder, program + end)))
    .find(existsSync);
}

const missing = ["node", "npm", "git"].find((program) => !which(program));
if (missing) console.warn(`Skipping the package's tests: found no ${missing}`);

/** A test that is skipped without Node or git, unless this is CI. */
export function test(name: string, body: () => Promise<void>) {
  Deno.test(name, { ignore: !!missing && !Deno.env.get("CI") }, body);
}

/** A new folder to run programs in. */
export function place(name: string) {
  const folder = join(top, name);
  Deno.mkdirSync(folder);
  const PATH = [dirname(Deno.execPath()), ...outside].join(delimiter);
  // What npx set for the checkout would steer npm here too.
  const inherited = Object.entries(Deno.env.toObject()).filter(([key]) =>
    !/^npm_(package_|command|config_(local_prefix|package|call))/.test(key)
  );
  const start = ([program, ...args]: string[], env = {}) =>
    new Deno.Command(program, {
      args,
      cwd: folder,
      clearEnv: true,
      env: { ...Object.fromEntries(inherited), NO_COLOR: "1", PATH, ...env },
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  return {
    folder,
    start,
    run: (command: string[], env = {}) => finish(start(command, env)),
    /** What a command that must succeed prints. */
    async ask(...command: string[]) {
      const { code, stdout, stderr } = await finish(start(command));
      assert.equal(code, 0, `${command.join(" ")}\n${stdout}${stderr}`);
      return stdout.trim();
    },
    write(file: string, text: string) {
      Deno.mkdirSync(dirname(join(folder, file)), { recursive: true });
      Deno.writeTextFileSync(join(folder, file), text);
    },
  };
}

/** A repository of the files as they are now, with nothing installed. */
async function repository(name: string) {
  const copy = place(name);
  for (const { name } of Deno.readDirSync(root)) {
    if (/^(\.git|node_modules|dist|_site.*|[._]cache)$/.test(name)) continue;
    cpSync(join(root, name), join(copy.folder, name), { recursive: true });
  }
  await copy.ask("git", "init", "--quiet");
  await copy.ask("git", "add", ".");
  const settings = ["user.name=test", "user.email=", "commit.gpgsign=false"];
  const flags = settings.flatMap((setting) => ["-c", setting]);
  await copy.ask("git", ...flags, "commit", "--quiet", "--message=Test");
  return copy;
}

/** A new project that has the packages from `sources`. */
export async function install(name: string, ...sources: string[]) {
  const project = place(name);
  await project.ask("npm", "init", "--yes");
  await project.ask("npm", "install", "--no-audit", "--no-fund", ...sources);
  return project;
}

/** The path of the packed package. */
export const tarball = once(async () => {
  const copy = await repository("packed");
  return join(copy.folder, await copy.ask("npm", "pack", "--silent"));
});

/** A project for each way to install. Each is set up on first use. */
export const installed = {
  tarball: once(async () => install("from tarball", await tarball())),
  "git URL": once(async () => {
    const { folder } = await repository("cloned");
    return install("from git", `git+${pathToFileURL(folder)}`);
  }),
};
