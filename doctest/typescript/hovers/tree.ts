/** Reads the syntax tree that the compiler sends as bytes. */

import { Buffer } from "node:buffer";
import { UsageError } from "../../core/usage_error.ts";

/** The version of the format that this file reads. */
const FORMAT_VERSION = 10;

/** The tree is a table of nodes in source order. These are offsets in bytes. */
const HEADER = { version: 3, nodes: 40, fileId: 44, size: 64 };
const NODE = { kind: 0, start: 4, end: 8, parent: 16 };
const NODE_SIZE = 28;

/** The nodes of a file, by number. */
export interface Tree {
  fileId: bigint;
  count: number;
  read(node: number, field: keyof typeof NODE): number;
}

/** Decodes a tree in base 64. Throws a `UsageError` if it has another format. */
export function readTree(data: string): Tree {
  const bytes = Buffer.from(data, "base64");
  const isKnown = bytes.length >= HEADER.size &&
    bytes[HEADER.version] === FORMAT_VERSION;
  const first = isKnown ? bytes.readUInt32LE(HEADER.nodes) : NaN;
  const count = (bytes.length - first) / NODE_SIZE;
  if (!(first >= HEADER.size && count > 0 && Number.isInteger(count))) {
    throw new UsageError(
      "Cannot read the compiler's syntax tree: it is not in the format of the " +
        "version that Scalinata depends on. Install again, and override no " +
        "version of @typescript/typescript-*",
    );
  }
  return {
    fileId: bytes.readBigUInt64LE(HEADER.fileId),
    count,
    read: (node, field) =>
      bytes.readUInt32LE(first + node * NODE_SIZE + NODE[field]),
  };
}
