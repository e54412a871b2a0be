import type { Fields } from "./kinds.ts";

/** A case of `Option`, `Either` or `Try`, and the field that has its content. */
export interface BoxKind {
  readonly fits: (value: Fields) => boolean;
  readonly key: "value" | "error" | undefined;
}

const KINDS: readonly BoxKind[] = [
  { fits: (box) => box.isDefined === true, key: "value" },
  { fits: (box) => box.isDefined === false, key: undefined },
  { fits: (box) => box.isRight === true, key: "value" },
  { fits: (box) => box.isRight === false, key: "value" },
  { fits: (box) => box.isSuccess === true, key: "value" },
  { fits: (box) => box.isSuccess === false, key: "error" },
];

export function boxKindOf(pattern: Fields): BoxKind | undefined {
  for (const kind of KINDS) if (kind.fits(pattern)) return kind;
}
