/** Picks out the errors which show that a name is not the export that it was taken for. */

import type { Diagnostic } from "../../core/claims/types.ts";
import type { LinkedTest } from "../../project/unit.ts";
import type { Params } from "../client.ts";
import { SignatureKind } from "../enums.ts";
import type { Ask } from "../snapshot.ts";

const NO_SUCH_MEMBER = /^Property '([^']+)' does not exist/;

/** A value is not of the type that is wanted. */
const MISMATCHES = [2345, 2739, 2740, 2741, 2769];

/**
 * Sets `misfit` on those of the `errors` of the example's `file` that are such.
 * People name a thing after what makes it: `signal.value` is a member of what
 * the function returns, and `check(data, Shape)` is given an instance.
 */
export async function markMisfits(
  { example: { guessed = [] }, program: { code } }: LinkedTest,
  file: string,
  errors: Diagnostic[],
  ask: Ask,
): Promise<void> {
  await Promise.all(errors.map(async (error) => {
    const member = NO_SUCH_MEMBER.exec(error.message)?.[1];
    const found = member
      ? ownerBefore(error.start, code)
      : MISMATCHES.includes(error.code) && argumentAt(error.start, code);
    if (!found || !guessed.includes(found.name)) return;
    const maker = await ask("getTypeAtPosition", { file, position: found.at });
    if (!maker) return;
    // `router.get` may mean an instance, but `Router.get` means the class.
    const kinds = !member
      ? [SignatureKind.Construct]
      : /^\p{Lu}/u.test(found.name)
      ? [SignatureKind.Call]
      : [SignatureKind.Call, SignatureKind.Construct];
    const ways = await Promise.all(
      kinds.map((kind) => ask("getSignaturesOfType", { type: maker.id, kind })),
    );
    for (const { id } of ways.flatMap((some) => some ?? [])) {
      if (!member || await returnsOneWith(member, id, ask)) {
        error.misfit = found.name;
        return;
      }
    }
  }));
}

async function returnsOneWith(
  name: string,
  signature: Params<"getReturnTypeOfSignature">["objectId"],
  ask: Ask,
): Promise<boolean> {
  const made = await ask("getReturnTypeOfSignature", { objectId: signature });
  return !!made && !!await ask("getPropertyOfType", { type: made.id, name });
}

/** The name before the dot that `start` follows. */
function ownerBefore(start: number, code: string) {
  const from = Math.max(0, start - 200);
  const found = /(?<![.\w$])([\w$]+)\s*\??\.\s*$/.exec(code.slice(from, start));
  return found && { name: found[1], at: from + found.index };
}

function argumentAt(at: number, code: string) {
  const [name] = /^[\w$]+(?=\s*[,)])/.exec(code.slice(at)) ?? [];
  return name && { name, at };
}
