import assert from "node:assert/strict";
import { boundary, either } from "scalinata/boundary";
import {
  flow,
  group,
  or,
  type Scope,
  withTimeout,
  zip,
} from "scalinata/concurrency";
import { withDefer } from "scalinata/control";
import { Left } from "scalinata/values";
import { failing, idle, thrownBy, turn, untilCancelled } from "./_support.ts";

const places: Record<string, (scope: Scope, leave: () => never) => unknown> = {
  "the body": (_, leave) => leave(),
  "an awaited child": (scope, leave) => scope.future(leave),
  "a child that nobody awaits": (scope, leave) => void scope.future(leave),
  "a grandchild": (scope, leave) => void scope.future((s) => s.future(leave)),
  "clean-up": (scope, leave) => void scope.future(untilCancelled(leave)),
  "a zip": (scope, leave) => zip(scope.future(idle), scope.future(leave)),
  "a race": (scope, leave) => or(scope.future(leave), scope.future(idle)),
  "the loser of a race": (scope, leave) =>
    or(scope.future(() => 1), scope.future(leave)),
  "an expired time limit": (scope, leave) =>
    withTimeout(scope, 0, untilCancelled(leave)),
  "a collector": (scope, leave) =>
    flow((emit) => emit(1)).collect(leave, scope),
  "two children": (scope, leave) =>
    zip(scope.future(leave), scope.future(leave)),
  "two children, the later one awaited": (scope, leave) => {
    scope.future(leave);
    return scope.future(leave);
  },
  "two children, the earlier one slow to clean up": (scope, leave) => {
    scope.future(async () => {
      try {
        leave();
      } finally {
        await turn();
      }
    });
    return scope.future(leave);
  },
};

for (const [place, run] of Object.entries(places)) {
  Deno.test(`a break from ${place} arrives after the clean-up`, async () => {
    const log: string[] = [];
    log.push(
      await boundary<string>((label) =>
        group(async (scope) => {
          scope.future(untilCancelled(async () => {
            await turn();
            log.push("cleaned");
          }));
          await run(scope, () => label.break("left"));
          return "stayed";
        })
      ),
    );
    assert.deepEqual(log, ["cleaned", "left"]);
  });
}

Deno.test("a break to a boundary inside the group leaves the group open", () =>
  group(async (scope) => {
    const found = await boundary<number>(async (label) => {
      const search = scope.future(() => label.break(1));
      await scope.sleep(0);
      return await search;
    });
    assert.equal(found, 1);
    assert.equal(scope.isCancelled, false);
  }));

Deno.test("a failure overrides a break, and does not wrap it", async () => {
  const error = new Error("in clean-up");
  const work = boundary<number>((label) =>
    group((scope) => {
      scope.future(untilCancelled(failing(error)));
      return label.break(1);
    })
  );
  assert.equal(await thrownBy(work), error);
});

Deno.test("the first Left among concurrent checks is the result", async () => {
  const result = await either<string, unknown>((ok) =>
    group((scope) =>
      zip(
        ["a", "b"].map((e) =>
          scope.future(() => turn().then(() => ok(Left(e))))
        ),
      )
    )
  );
  assert.deepEqual(result, Left("a"));
});

Deno.test("deferred actions run on cancellation, which stays no failure", async () => {
  const log: string[] = [];
  await group((scope) => {
    scope.future((scope) =>
      withDefer(async (defer) => {
        defer(() => scope.sleep(1));
        defer(() => turn().then(() => log.push("deferred")));
        await idle(scope);
      })
    );
    scope.future(async (scope) => {
      await using _ = { [Symbol.asyncDispose]: () => scope.sleep(1) };
      await Promise.any([idle(scope), idle(scope)]);
    });
  });
  assert.deepEqual(log, ["deferred"]);
});
