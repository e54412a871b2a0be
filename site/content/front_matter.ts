/** Reads the settings at the top of a page. */

import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { isRecord } from "../settings/manifest.ts";
import { SiteError } from "../site_error.ts";

const FRONT_MATTER =
  /^(?:---(ya?ml|json|toml)?[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)|\+\+\+[ \t]*\n((?:.*\n)*?)\+\+\+)[ \t]*(?:\n|$)/;

/** A page's text in its two parts, with Unix line ends. */
export interface Parted {
  matter: Record<string, unknown>;
  /** The front matter as it is written. */
  head: string;
  rest: string;
}

/** Parts a page's text. `file` is its name in a message. */
export function readFrontMatter(written: string, file: string): Parted {
  const text = written.replace(/\r\n?/g, "\n");
  const [head = "", format, dashed = "", toml] = FRONT_MATTER.exec(text) ?? [];
  try {
    const matter = format === "toml" || toml !== undefined
      ? parseToml(toml ?? dashed)
      : parseYaml(dashed);
    const rest = text.slice(head.length);
    return { matter: isRecord(matter) ? matter : {}, head, rest };
  } catch (error) {
    throw new SiteError(
      `${file}:1: Cannot read the front matter: ${(error as Error).message}`,
    );
  }
}

/** Whether it says `draft: true`, or Jekyll's `published: false`. */
export function saysDraft({ matter: { draft, published } }: Parted): boolean {
  return /^(true|yes|on|1)$/i.test(String(draft)) ||
    /^(false|no|off)$/i.test(String(published));
}
