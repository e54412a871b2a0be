import { join } from "node:path";
import {
  builderDigest,
  digestOf,
  readCached,
  writeCached,
} from "../../cache.ts";
import type { Settings } from "../../settings/mod.ts";
import { type Api, NO_API } from "./model.ts";

/** The library's API. The compiler is slow to load, so the last one is kept. */
export async function loadApi(settings: Settings): Promise<Api> {
  const { project, library } = settings;
  if (Object.keys(project.modules).length === 0) return NO_API;
  const file = join(settings.cache, "api.json");
  const keyOf = ({ files }: Api) =>
    digestOf(
      [...settings.files, ...settings.locks, ...files],
      [builderDigest(), project, library],
    );
  const known = readCached<Api>(file);
  if (known && known.key === keyOf(known.value)) return known.value;

  const worker = new Worker(import.meta.resolve("./worker.ts"), {
    type: "module",
  });
  try {
    const api = await new Promise<Api>((resolve, reject) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(`Cannot read the library's API: ${event.message}`));
      };
      worker.postMessage([project, library]);
    });
    writeCached(file, keyOf(api), api);
    return api;
  } finally {
    worker.terminate();
  }
}
