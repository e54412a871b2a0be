/** Code in a URL's fragment: `code=`, then JSON, deflated, in Base64. */

import type { Shared } from "./shared.ts";

const PREFIX = "code=";

/** The most that a link may hold, before it is compressed. */
const MOST_BYTES = 100_000;

const TOO_BIG = `a link holds at most ${MOST_BYTES / 1000} KB of code`;
const DAMAGED = "it is damaged. It may have been cut short when it was copied";

/** Why code cannot be put into a link, or taken out of one. */
export class LinkError extends Error {
  override toString(): string {
    return this.message;
  }
}

/** The fragment, without its `#`, that holds `shared`. */
export async function toFragment(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MOST_BYTES) throw new LinkError(TOO_BIG);
  const deflated = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte));
  return PREFIX + btoa(binary.join(""))
    .replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** What a fragment holds. Anyone may have written it. */
export async function fromFragment(fragment: string): Promise<Shared> {
  if (fragment.length > MOST_BYTES * 2) throw new LinkError(TOO_BIG);
  try {
    if (fragment.startsWith(PREFIX)) {
      const shared = validate(await inflate(fragment.slice(PREFIX.length)));
      if (shared) return shared;
    }
  } catch (error) {
    if (error instanceof LinkError) throw error;
  }
  throw new LinkError(DAMAGED);
}

async function inflate(base64: string): Promise<unknown> {
  const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const inflated = new Blob([Uint8Array.from(binary, (c) => c.charCodeAt(0))])
    .stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  // A short link can inflate to a thousand times its length.
  for (let next; !(next = await inflated.read()).done;) {
    if ((size += next.value.length) > MOST_BYTES) throw new LinkError(TOO_BIG);
    chunks.push(next.value);
  }
  return JSON.parse(await new Blob(chunks).text());
}

function validate(value: unknown): Shared | undefined {
  const { code, syntax, paths = {}, loose } = value as Shared;
  const isSound = typeof code === "string" &&
    ["ts", "tsx", "js", "jsx"].includes(syntax) &&
    Object.values(paths).every((key) => typeof key === "string");
  return isSound
    ? { code, syntax, paths, loose: loose === true || undefined }
    : undefined;
}
