/** The parts of Deno that it offers in no other way, or only through `node:`. */
export interface Internals {
  Console: new (print: (text: string) => void) => Console;
  inspectArgs(args: unknown[], options: Deno.InspectOptions): string;
  core: {
    print(text: string, isError: boolean): void;
    /** The first item is 0 while the promise is pending. */
    getPromiseDetails(promise: unknown): [number, unknown];
    isProxy(value: unknown): boolean;
  };
}

export const internals: Internals = Reflect.get(Deno, Object(Deno).internal);
