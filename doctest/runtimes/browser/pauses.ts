/** Answers a window that has paused to ask about a promise. */

import type { Fields } from "./devtools.ts";
import { ASKER } from "./window/contract.ts";

type Call = (method: string, params?: object) => Promise<Fields>;

/** Lets it go on, also from an example's own `debugger` statement. */
export async function resume(call: Call, [frame]: Fields[]): Promise<void> {
  try {
    if (frame.functionName === ASKER) await answer(call, frame.this);
  } finally {
    await call("Debugger.resume");
  }
}

async function answer(call: Call, question: Fields): Promise<void> {
  const read = ({ objectId }: Fields) =>
    call("Runtime.getProperties", { objectId, ownProperties: true });
  const { result: [promise] } = await read(question);
  const { internalProperties } = await read(promise.value);
  await call("Runtime.callFunctionOn", {
    objectId: question.objectId,
    functionDeclaration: "function (a, b) { this.state = a; this.result = b; }",
    arguments: ["[[PromiseState]]", "[[PromiseResult]]"].map((wanted) => {
      const { objectId, value, unserializableValue } = internalProperties
        .find(({ name }: Fields) => name === wanted).value;
      return { objectId, value, unserializableValue };
    }),
  });
}
