/** Reads a fence's info string: its language and our flags. */

import { isWithin } from "../nearest.ts";
import type { Flags, Output, Syntax } from "./example.ts";
import { parseRuntimes, RUNTIME_ADVICE } from "./runtimes.ts";

const SYNTAXES = new Map<string, Syntax>([
  ["ts", "ts"],
  ["typescript", "ts"],
  ["mts", "ts"],
  ["cts", "ts"],
  ["tsx", "tsx"],
  ["js", "js"],
  ["javascript", "js"],
  ["mjs", "js"],
  ["cjs", "js"],
  ["jsx", "jsx"],
]);

const NAMES = ["ignore", "no_run", "compile_fail", "continue", "timeout"];

/**
 * Quotes, braces and brackets keep another tool's value in one word. A comma
 * ends a word, except in a list of runtimes, which goes on to the next flag.
 */
const WORD =
  /runtime=[\w-]+(?:,(?!(?:ignore|no.run|compile.fail|continue|exercise|solution)\b)(?![\w-]+=)[\w-]+|, +(?:deno|node|bun|browser)\b)+|\{[^}]*\}|\[[^\]]*\]|(?:"[^"]*"|'[^']*'|=\{[^}]*\}|[^\s,{[])+/g;

/** `title="a.ts"`, `filename=a.ts`, `[a.ts]`, or `:a.ts` right after the language. */
const TITLE =
  /^(?:(?:title|filename|name)=["']?|\[|:)(\S+\.[cm]?[jt]sx?)["'\]]?$/;

/** The longest delay that a timer can hold. */
export const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** What an info string says. */
export interface Info {
  lang: string;
  /** Absent when the block is not an example. */
  syntax?: Syntax;
  flags: Flags;
  /** The value of `file=`. */
  file?: string;
  /** The name of the file that the block shows. */
  title?: string;
  /** How an `output` fence is to be compared. */
  manner: Pick<Output, "unordered" | "ellipsis">;
  problems: string[];
}

/** Reads the text after a fence's backticks. */
export function parseInfo(info: string): Info {
  const text = info.trim();
  const written = /^[^\s,{[:]*/.exec(text)![0];
  const lang = written.toLowerCase();
  const syntax = SYNTAXES.get(lang);
  const flags: Flags = {};
  const manner: Info["manner"] = {};
  const words: string[] = text.slice(written.length).match(WORD) ?? [];
  const problems = words.flatMap((word) =>
    (syntax
      ? readFlag(word, flags)
      : lang === "output"
      ? readManner(word, manner)
      : undefined) ?? []
  );
  const file = words.find((word) => word.startsWith("file="))
    ?.slice("file=".length).replace(/^(["'])(.*)\1$/, "$2");
  const title = words.map((word) => TITLE.exec(word)?.[1]).find(Boolean);
  return { lang, syntax, flags, file, title, manner, problems };
}

/** Whether a language is `output` with a slip of the keys. */
export function isMisspeltOutput(lang: string): boolean {
  return lang !== "output" && isWithin(lang, "output", 1);
}

/** The language of ours that `lang` is with a slip of the keys, if it is. */
export function meantLanguage(lang: string): string | undefined {
  // One slip from a short name is often another language, as `cs` is.
  const letters = lang.replace(/[^a-z\d]/g, "").replace(/(.)\1/g, "$1");
  if (SYNTAXES.has(lang) || lang === "typoscript") return;
  return SYNTAXES.has(letters)
    ? letters
    : ["typescript", "javascript"].find((name) => isWithin(letters, name, 2));
}

function readManner(word: string, manner: Info["manner"]): string | undefined {
  const meant = (["unordered", "ellipsis"] as const)
    .find((name) => isWithin(word.toLowerCase(), name, 2));
  if (meant === word) manner[meant] = true;
  else if (meant && word !== "ordered") {
    return `Cannot read the flag "${word}": did you mean "${meant}"?`;
  }
}

/** Spells flags as an author would. */
export function flagWords(flags: Flags): string[] {
  const { compileFail: code, timeout } = flags;
  return [
    flags.ignore && "ignore",
    flags.noRun && "no_run",
    code && (code === true ? "compile_fail" : `compile_fail=${code}`),
    flags.continue && "continue",
    flags.exercise && "exercise",
    flags.solution && "solution",
    timeout && `timeout=${timeout}`,
    flags.runtime && `runtime=${flags.runtime}`,
  ].filter((word) => typeof word === "string");
}

/** Adds `word` to `flags` if it is ours, and says what is wrong with it. */
function readFlag(word: string, flags: Flags): string | undefined {
  const [, key, quoted] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
  const value: string | undefined = quoted?.replace(/^(["'])(.*)\1$/, "$2");
  const name = key.replaceAll("-", "_");
  const refuse = (why: string) => `Cannot read the flag "${word}": ${why}`;
  switch (name) {
    case "ignore":
    case "no_run":
    case "continue":
      if (value !== undefined) return refuse(`${name} takes no value`);
      flags[name === "no_run" ? "noRun" : name] = true;
      return;
    case "exercise":
    case "solution":
      // With a value, the word is another tool's.
      if (value === undefined) flags[name] = true;
      return;
    case "compile_fail":
      if (value !== undefined && !/^TS\d+$/.test(value)) {
        return refuse("write the code as in compile_fail=TS2345");
      }
      flags.compileFail = value ?? true;
      return;
    case "runtime":
      // With no value, it is a word of a title.
      if (value === undefined) return;
      flags.runtime = parseRuntimes(value);
      if (flags.runtime) return;
      return refuse(`${RUNTIME_ADVICE}, as in runtime=node,bun`);
    case "timeout":
      if (!/^[1-9]\d*$/.test(value ?? "") || Number(value) > LONGEST_TIMEOUT) {
        return refuse("give whole milliseconds, as in timeout=500");
      }
      flags.timeout = Number(value);
      return;
  }
  if (flags.compileFail && /^TS\d+$/.test(word)) {
    return refuse(`give one code, as in compile_fail=${word}`);
  }
  const names = parseRuntimes(value) ? ["runtime", ...NAMES] : NAMES;
  const meant = names.find((flag) =>
    isWithin(name.toLowerCase(), flag, flag.length > 8 ? 2 : 1)
  );
  return meant && refuse(`did you mean "${meant}"?`);
}
