/** A `Deno.test` for examples: outside `deno test`, Deno's own does nothing. */

const { mainModule } = Deno;

type Body = (...args: unknown[]) => unknown;

interface Definition {
  name: string;
  fn: Body;
  ignore?: boolean;
  retry?: number;
  repeats?: number;
}

/** Told of each test or step that failed. */
type Fail = (name: string, error: unknown) => void;

/** The tests that examples have declared. */
export interface InnerTests {
  /** What stands in for `Deno.test`. */
  test: object;
  /** Whether some have not been run yet. */
  pending(): boolean;
  /** Runs those, with their hooks. */
  run(): Promise<void>;
  /** Forgets the hooks, and the tests that have not run. */
  forget(): void;
}

/** Reads any overload of `Deno.test` or `t.step`. */
function define(args: unknown[]): Definition {
  const parts = args.map((arg) =>
    typeof arg === "string"
      ? { name: arg }
      : typeof arg === "function"
      ? { fn: arg }
      : arg
  );
  const definition: Definition = Object.assign({}, ...parts);
  if (typeof definition.fn !== "function") {
    throw new TypeError("Cannot declare the test: it has no function");
  }
  return { ...definition, name: definition.name ?? definition.fn.name };
}

function contextOf(name: string, fail: Fail, parent?: object): object {
  const context = {
    name,
    origin: mainModule,
    parent,
    async step(...args: unknown[]): Promise<boolean> {
      const step = define(args);
      if (step.ignore) return false;
      let passed = true;
      const failStep: Fail = (inner, error) => {
        passed = false;
        fail(`${name} > ${inner}`, error);
      };
      try {
        await step.fn(contextOf(step.name, failStep, context));
      } catch (error) {
        failStep(step.name, error);
      }
      return passed;
    },
    assertSnapshot(): never {
      throw new Error("Cannot keep a snapshot in an example: use a claim");
    },
  };
  return context;
}

/** Collects tests. One marked `only` does not keep the others from running. */
export function collectTests(fail: Fail): InnerTests {
  const queue: Definition[] = [];
  const hooks = {
    beforeAll: [] as Body[],
    beforeEach: [] as Body[],
    afterEach: [] as Body[],
    afterAll: [] as Body[],
  };

  function declarer(marks: Partial<Definition>): object {
    const declare = (...args: unknown[]) =>
      void queue.push({ ...define(args), ...marks });
    const each = (cases: unknown[]) => (...args: unknown[]) => {
      const { fn, ...rest } = define(args);
      for (const row of cases) {
        declare(rest, (t: unknown) => fn(...[row].flat(), t));
      }
    };
    return Object.assign(declare, { each });
  }

  /** An attempt that will be retried keeps its failures to itself. */
  async function attempt({ name, fn }: Definition, report?: Fail) {
    let passed = true;
    const failed: Fail = (name, error) => {
      passed = false;
      report?.(name, error);
    };
    try {
      for (const hook of hooks.beforeEach) await hook();
      await fn(contextOf(name, failed));
    } catch (error) {
      failed(name, error);
    }
    for (const hook of hooks.afterEach.toReversed()) await hook();
    return passed;
  }

  async function runTest(test: Definition): Promise<void> {
    for (let round = 0; round <= (test.repeats ?? 0); round++) {
      for (let left = test.retry ?? 0; left >= 0; left--) {
        if (await attempt(test, left === 0 ? fail : undefined)) break;
      }
    }
  }

  const test = Object.assign(
    declarer({}),
    {
      ignore: declarer({ ignore: true }),
      only: declarer({}),
      sanitizer() {},
    },
    ...Object.entries(hooks).map(([name, list]) => ({
      [name]: (hook: Body) => void list.push(hook),
    })),
  );

  return {
    test,
    pending: () => queue.length > 0,
    async run() {
      for (const hook of hooks.beforeAll) await hook();
      for (let next; (next = queue.shift());) {
        if (!next.ignore) await runTest(next);
      }
      for (const hook of hooks.afterAll.toReversed()) await hook();
    },
    forget() {
      for (const list of [queue, ...Object.values(hooks)]) list.length = 0;
    },
  };
}
