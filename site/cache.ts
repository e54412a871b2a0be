import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { filesUnder } from "./content/read.ts";
import { root } from "./settings.ts";

function digest(parts: string[]): string {
  return createHash("sha256").update(parts.join("\0")).digest("base64url");
}

/** A digest of all that a cached value can depend on, besides its key. */
export function fingerprint(library: string): string {
  const folders = [
    library,
    join(root, "site/content/api"),
    join(root, "site/render/code"),
  ];
  const files = [
    join(root, "deno.lock"),
    join(root, "deno.json"),
    ...folders.flatMap((folder) =>
      filesUnder(folder).map((path) => join(folder, path))
    ),
  ];
  return digest([
    Deno.version.deno,
    ...files.flatMap((file) => [file, readFileSync(file, "utf8")]),
  ]);
}

/** Slow results, kept between builds for as long as the fingerprint holds. */
export class Cache {
  readonly #file: string;
  readonly #fingerprint: string;
  readonly #stored: Map<string, unknown>;
  readonly #used = new Map<string, unknown>();

  constructor(folder: string, fingerprint: string) {
    this.#file = join(folder, "cache.json");
    this.#fingerprint = fingerprint;
    this.#stored = new Map(this.#read());
  }

  get<T>(key: string): T | undefined {
    const id = digest([key]);
    const value = this.#used.get(id) ?? this.#stored.get(id);
    if (value !== undefined) this.#used.set(id, value);
    return value as T | undefined;
  }

  set<T>(key: string, value: T): T {
    this.#used.set(digest([key]), value);
    return value;
  }

  /** Writes what has been used, and so forgets the rest. */
  save(): void {
    const draft = `${this.#file}.${randomUUID()}`;
    mkdirSync(dirname(draft), { recursive: true });
    writeFileSync(draft, JSON.stringify([this.#fingerprint, [...this.#used]]));
    renameSync(draft, this.#file);
  }

  #read(): [string, unknown][] {
    try {
      const [fingerprint, entries] = JSON.parse(
        readFileSync(this.#file, "utf8"),
      );
      return fingerprint === this.#fingerprint ? entries : [];
    } catch {
      return [];
    }
  }
}
