/** Finds Chromium or Chrome on this machine. */

import { delimiter, join, resolve } from "node:path";
import process from "node:process";
import { isFile } from "../../project/read/files.ts";
import { executable } from "../../project/system/os.ts";
import { MissingProgram } from "../../project/system/programs.ts";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome-headless-shell",
];

const ADVICE = "Install one (on Debian: apt-get install chromium), or set " +
  "CHROMIUM to its path: https://www.google.com/chrome/";

/** What `CHROMIUM` names, or else the one on PATH, or where its installer puts it. */
export function findChromium(): string {
  const { CHROMIUM } = process.env;
  const found = CHROMIUM
    ? [resolve(CHROMIUM), ...onPath(CHROMIUM)].find(isFile)
    : [...NAMES.flatMap(onPath), ...installed()].find(isFile);
  if (found) return found;
  const why = CHROMIUM
    ? `CHROMIUM is ${CHROMIUM}, and there is no such file`
    : "found no Chromium or Chrome";
  throw new MissingProgram(
    `Cannot run examples in a browser: ${why}.\n${ADVICE}`,
  );
}

function onPath(name: string): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter(Boolean)
    .map((folder) => resolve(folder, executable(name)));
}

/** On macOS and Windows it is not on PATH. */
function installed(): string[] {
  return [
    ...["Chromium", "Google Chrome"].map((name) =>
      `/Applications/${name}.app/Contents/MacOS/${name}`
    ),
    ...["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"]
      .flatMap((name) => process.env[name] ?? [])
      .map((folder) => join(folder, "Google/Chrome/Application/chrome.exe")),
  ];
}
