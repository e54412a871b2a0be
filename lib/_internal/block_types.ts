interface Impossible<T> extends Promise<T> {
  readonly impossible: never;
}

/**
 * The result of a body that never returns. Such a body also fits an async
 * overload, so an overload with this type comes first. Plain `never` would not
 * do: TypeScript types a body's result once, in the context of the first
 * overload, and needs to see `T` there to keep literals and tuples.
 */
export type NoReturn<T> = (T & Impossible<T>) | Impossible<T>;

/**
 * `T`, but TypeScript infers nothing from this place. In a result, it keeps a
 * label from taking whatever type an enclosing call expects. `NoInfer` does the
 * same, but stays visible in the types that an editor shows.
 */
export type Given<T> = [T][T extends unknown ? 0 : never];

/** Whether `R` is sure to be a promise, which `never` and `any` are not. */
export type IsAsync<R> = [R] extends [never] ? false
  : unknown extends R ? false
  : [R] extends [PromiseLike<unknown>] ? true
  : false;

/** What a statement returns whose parts return `A` and `B`. */
export type Completion<A, B = never> = true extends IsAsync<A> | IsAsync<B>
  ? Promise<void>
  : MaybePromise<A> | MaybePromise<B> | void;

type MaybePromise<R> = unknown extends R ? never
  : R extends PromiseLike<unknown> ? Promise<void>
  : never;
