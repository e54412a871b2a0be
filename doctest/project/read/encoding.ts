/** Decodes a file as it was saved, and encodes it the same way again. */

import { Buffer } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { FILE_BYTES } from "../../core/limits.ts";

/** The encodings that editors save text in. */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

/** A file's text, and what it takes to get its bytes back. */
export interface Decoded {
  text: string;
  encoding: Encoding;
  /** The byte-order mark, or nothing. */
  mark: number[];
}

const MARKS: [Encoding, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** Every byte's character in Windows-1252. */
const WINDOWS_1252 = fromWindows1252(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
);

function fromWindows1252(bytes: Uint8Array): string {
  // Except in a stream, Node 20 and 22 decode it as Latin-1.
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

/** Reads and decodes a file. Throws if it is too large, or is not text. */
export function readText(path: string): Decoded {
  const { size } = statSync(path);
  if (size > FILE_BYTES) {
    throw new Error(
      `it has ${size} bytes, over the limit of ${FILE_BYTES / 2 ** 20} MB`,
    );
  }
  return decode(readFileSync(path));
}

/** Decodes `bytes`. Throws if they are not text in a known encoding. */
export function decode(bytes: Uint8Array): Decoded {
  const [encoding, mark] =
    MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte)) ??
      [guessEncoding(bytes), []];
  const body = bytes.subarray(mark.length);
  if (encoding === "utf-8") {
    try {
      const decoder = new TextDecoder("utf-8", {
        fatal: true,
        ignoreBOM: true,
      });
      return { text: decoder.decode(body), encoding, mark };
    } catch {
      const text = fromWindows1252(body);
      return { text, encoding: "windows-1252", mark };
    }
  }
  const units = Buffer.from(body);
  if (units.length % 2 === 1) throw new Error("it is UTF-16, but cut short");
  if (encoding === "utf-16be") units.swap16();
  const text = units.toString("utf16le");
  if (text.includes("\0")) throw new Error("it is not UTF-8 or UTF-16 text");
  return { text, encoding, mark };
}

/** Without a mark, UTF-16 shows in the zero half of its ASCII characters. */
function guessEncoding(bytes: Uint8Array): Encoding {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, i) => zeros[i % 2] += byte === 0 ? 1 : 0);
  if (Math.max(...zeros) <= sample.length / 20) return "utf-8";
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Whether a file in `encoding` can hold `text`. */
export function canEncode(text: string, encoding: Encoding): boolean {
  return encoding === "windows-1252"
    ? [...text].every((char) => WINDOWS_1252.includes(char))
    : text.isWellFormed();
}

/** The inverse of `decode`. */
export function encode({ text, encoding, mark }: Decoded): Uint8Array {
  const body = encoding === "windows-1252"
    ? Buffer.from([...text].map((char) => WINDOWS_1252.indexOf(char)))
    : Buffer.from(text, encoding === "utf-8" ? "utf8" : "utf16le");
  if (encoding === "utf-16be") body.swap16();
  return Buffer.concat([Buffer.from(mark), body]);
}
