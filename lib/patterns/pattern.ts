import type { Either, Left, Right } from "../values/either.ts";
import type { None, Option, Some } from "../values/option.ts";
import type { Failure, Success } from "../values/try.ts";
import type { ArrayOf, Not, OneOf } from "../_internal/patterns/marker.ts";
import type {
  At,
  Container,
  List,
  Primitive,
} from "../_internal/patterns/shapes.ts";
import type {
  ListPattern,
  NonePattern,
  RegExpPattern,
  RestPattern,
  WildcardPattern,
} from "./_twins.ts";

/**
 * Whatever can be matched against a `T`: a literal, `_`, a function that
 * tests, a regular expression, an extractor, or `oneOf`, `not`, `arrayOf`, an
 * array, an object, `Some`, `Left`, `Right`, `Success` or `Failure` of further
 * patterns.
 *
 * Name a pattern with `satisfies`, which keeps its exact type.
 *
 * @example
 * ```ts
 * import { matching, type Pattern } from "scalinata";
 *
 * type User = { name: string; age: number };
 * const adult = { age: (age) => age >= 18 } satisfies Pattern<User>;
 *
 * const users: User[] = [{ name: "Ada", age: 36 }, { name: "Bo", age: 7 }];
 * [...matching(users, adult)]; // => [{ name: "Ada", age: 36 }]
 * ```
 *
 * @example An instance stands for its class, its fields and its getters
 * ```ts
 * import { matches } from "scalinata";
 *
 * class Weight {
 *   constructor(readonly unit: string) {}
 *   get isMetric() {
 *     return this.unit === "kg";
 *   }
 * }
 * class Label {
 *   unit = "kg";
 *   isMetric = true;
 * }
 * const isKilos = (value: Weight) => matches(value, new Weight("kg"));
 *
 * isKilos(new Weight("kg")); // => true
 * isKilos(new Weight("lb")); // => false
 * isKilos(new Label()); // => false
 * // A plain object has no class to differ in.
 * isKilos({ unit: "kg", isMetric: true }); // => true
 * isKilos({ unit: "kg", isMetric: false }); // => false
 * ```
 *
 * @example A field may be named by a symbol
 * ```ts
 * import { _, destructure, matches, Some } from "scalinata";
 *
 * const ROLE = Symbol("role");
 * const users = [{ [ROLE]: "admin", id: 1 }, { [ROLE]: "guest", id: 2 }];
 *
 * users.map((user) => matches(user, { [ROLE]: "admin" })); // => [true, false]
 * destructure({ [ROLE]: Some("admin") }, { [ROLE]: Some(_) })[ROLE]; // => "admin"
 * ```
 */
export type Pattern<T> =
  | WildcardPattern
  | OneOf<readonly Pattern<T>[]>
  | Not<Pattern<T>>
  | ((value: T) => boolean)
  | { readonly unapply: (value: T) => Option<unknown> | boolean }
  | (unknown extends T ? AnyShape : Shape<T>);

// The compiler widens the `true` of `Some(true)` where it expects both `true`
// and `false`, so `false` is let in by its method and not by its name.
type Literal<T> = boolean extends T ? Exclude<T, false> | { valueOf(): boolean }
  : T;

type AnyShape =
  | Literal<Primitive>
  | RegExpPattern
  | ContainerPattern<Container<unknown>>
  | ArrayPattern<List>
  | { readonly [key: PropertyKey]: Pattern<unknown> };

// A union gets one pattern type, not one for each member: a function in a field
// is called with that field of any member, so it must accept them all.
type Shape<T> =
  | Literal<Extract<T, Primitive>>
  | (T extends string ? RegExpPattern : never)
  | ContainerPattern<T>
  | EitherHint<T>
  | ArrayPattern<Extract<T, List>>
  | ObjectPattern<Exclude<Extract<T, object>, List | Primitive>>;

type ContainerPattern<T> = T extends Some<infer A>
  ? Some<Pattern<A>> | NonePattern
  : T extends Left<infer L> ? Left<Pattern<L>>
  : T extends Right<infer R> ? Right<Pattern<R>>
  : T extends Success<infer A> ? Success<Pattern<A>>
  : T extends Failure<infer E> ? Failure<Pattern<E>>
  : T extends None ? NonePattern
  : never;

// The compiler types the argument of `Right(…)` by one member of the expected
// union, which may be the `Left`. This member, which no value has, is wider
// than both and so is the one it takes.
type EitherHint<T, All = T> = T extends Right<infer R>
  ? All extends Left<infer L>
    ? Both<Pattern<L> | Pattern<R> | Pattern<L | R>> & { readonly hint: never }
  : never
  : never;

type Both<P> = Either<P, P>;

type ArrayPattern<T extends List> = [T] extends [never] ? never
  :
    | ArrayOf<Pattern<T[number]>>
    | (number extends T["length"]
      ? [] | readonly (Pattern<T[number]> | RestPattern)[]
      : TuplePattern<T> | RestInside<T>);

type TuplePattern<T> =
  & ListPattern
  & { readonly [K in Keys<T> & `${number}`]?: Pattern<At<T, K>> | RestPattern };

// Any list with a `rest` before its end. The place of what follows depends on
// the whole pattern, so it is `Possible` that checks the elements.
type RestInside<T, Before extends List = []> = `${Before["length"]}` extends
  Keys<T> ?
    | readonly [...Before, RestPattern, Anything, ...Anything[]]
    | RestInside<T, [...Before, Anything]>
  : never;

// Not `unknown`, which would hide the type that a test's parameter gets.
type Anything = Primitive | object;

type ObjectPattern<T> = [T] extends [never] ? never
  : [Keys<T>] extends [never] ? AnyShape
  : { readonly [K in Keys<T>]?: Pattern<At<T, K>> };

// Every pattern inherits a `toString`, which must not be held to `T`'s.
type Keys<T> = T extends unknown
  ? Exclude<keyof T, keyof typeof Object.prototype>
  : never;
