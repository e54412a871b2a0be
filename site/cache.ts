/** Keeps slow results between builds. */

import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { rename } from "../doctest/engine.ts";
import { filesUnder, isFile, ownFile } from "./settings/paths.ts";
import { systemReason } from "./site_error.ts";

/** A digest of some files' names and contents, and of some plain values. */
export function digestOf(files: string[], values: unknown = []): string {
  const hash = createHash("sha256").update(JSON.stringify(values));
  for (const file of files) {
    hash.update(`\0${file}\0`).update(isFile(file) ? readFileSync(file) : "");
  }
  return hash.digest("base64url");
}

let builder: string | undefined;

/** A digest of the code that makes the results. */
export function builderDigest(): string {
  const files = ["site/content/api", "site/render", "doctest"].flatMap((at) =>
    filesUnder(ownFile(at)).map((path) => ownFile(`${at}/${path}`))
  );
  return builder ??= digestOf([ownFile("deno.lock"), ...files], Deno.version);
}

/** What `writeCached` wrote, if it is there and whole. */
export function readCached<T>(
  file: string,
): { key: string; value: T } | undefined {
  try {
    const { key, value } = JSON.parse(readFileSync(file, "utf8"));
    return typeof key === "string" ? { key, value } : undefined;
  } catch {
    return undefined;
  }
}

/** Makes the folder if it is not there, and then has Git ignore it. */
export function makeCacheFolder(folder: string): void {
  ifWritable(() => {
    const isNew = mkdirSync(folder, { recursive: true }) !== undefined;
    if (isNew) writeFileSync(join(folder, ".gitignore"), "*\n");
  });
}

/** Replaces `file` in one step. */
export function writeCached(file: string, key: string, value: unknown): void {
  const draft = `${file}.${randomUUID()}`;
  makeCacheFolder(dirname(file));
  ifWritable(() => {
    try {
      writeFileSync(draft, JSON.stringify({ key, value }));
      rename(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** A cache that cannot be written costs the next build time, and nothing else. */
function ifWritable(write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!systemReason(error)) throw error;
  }
}

/** Results by key, which hold for as long as the fingerprint does. */
export class Cache {
  readonly #file: string;
  readonly #fingerprint: string;
  readonly #stored: Map<string, unknown>;
  readonly #used = new Map<string, unknown>();

  constructor(folder: string, fingerprint: string) {
    this.#file = join(folder, "cache.json");
    this.#fingerprint = fingerprint;
    const known = readCached<[string, unknown][]>(this.#file);
    this.#stored = new Map(known?.key === fingerprint ? known.value : []);
  }

  get<T>(key: string): T | undefined {
    const id = digestOf([], key);
    const value = this.#used.get(id) ?? this.#stored.get(id);
    if (value !== undefined) this.#used.set(id, value);
    return value as T | undefined;
  }

  set<T>(key: string, value: T): T {
    this.#used.set(digestOf([], key), value);
    return value;
  }

  /** Writes what has been used, and so forgets the rest. */
  save(): void {
    writeCached(this.#file, this.#fingerprint, [...this.#used]);
  }
}
