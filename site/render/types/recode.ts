import { readFileSync } from "node:fs";
import { decode } from "../../../doctest/engine.ts";
import { isFile } from "../../settings/paths.ts";

/**
 * The compiler reads every file as UTF-8. This gives the words that it has
 * spoilt in a comment of `file` their letters back.
 */
export function recoded(comment?: string, file?: string): string | undefined {
  if (!comment?.includes("\uFFFD") || !file || !isFile(file)) return comment;
  const bytes = readFileSync(file);
  const wordsOf = (text: string): string[] => text.match(WORD) ?? [];
  const [wanted, spoilt] = [comment, bytes.toString()]
    .map((text) => wordsOf(text).map(keyOf));
  let at = spoilt.findIndex((_, start) =>
    wanted.every((word, i) => word === spoilt[start + i])
  );
  const right = wordsOf(decode(bytes).text);
  return at < 0 ? comment : comment.replace(WORD, () => right[at++]);
}

/** Both readings of a file agree on its ASCII, and so on where these lie. */
const WORD = /[\w\P{ASCII}]+/gu;

/** Decoders differ in how many marks they put for some bad bytes. */
function keyOf(word: string): string {
  return word.replace(/\uFFFD+/g, "\uFFFD");
}
