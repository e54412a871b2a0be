// What the types of patterns and of values have in common. No run-time code.

import type { Left, Right } from "../../values/either.ts";
import type { None, Some } from "../../values/option.ts";
import type { Failure, Success } from "../../values/try.ts";
import type { OneOf } from "./marker.ts";

export type Primitive =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

export type List = readonly unknown[];

export type HasUnapply = { readonly unapply: (value: never) => unknown };

export type Test = (value: never) => unknown;

// deno-lint-ignore no-explicit-any -- only `any` fits a guard of every input
export type Guard<G> = (value: any) => value is G;

/** A type guard that may also refuse a value of the type that it guards. */
export interface PartialGuard<G> {
  (value: unknown): value is G;
  readonly coversNothing: true;
}

export type Box<A> = Some<A> | Left<A> | Right<A> | Success<A> | Failure<A>;

export type Container<A> = Box<A> | None;

/** The same kind of box as `B`, holding an `A`. */
export type Rebox<B, A> = B extends { isDefined: true } ? Some<A>
  : B extends { isRight: false } ? Left<A>
  : B extends { isRight: true } ? Right<A>
  : B extends { isSuccess: false } ? Failure<A>
  : Success<A>;

/** The first element of a list that has one. */
export type Head<T extends List> = T extends readonly [] ? never
  : T extends readonly [infer H, ...List] ? H
  : "0" extends keyof T ? T[0]
  : T[number];

/** What follows the first element. */
export type Tail<T extends List> = T extends readonly [unknown?, ...infer R] ? R
  : T[number][];

/** The last element of a list that has one. */
export type Last<T extends List> = T extends readonly [...List, infer L] ? L
  : T[number];

/** What comes before the last element. */
export type Init<T extends List> = T extends readonly [] ? never
  : T extends readonly [...infer I, unknown] ? I
  : T extends readonly [infer H, ...infer R]
    ? ([] extends R ? [] : never) | Cons<H, Init<R>>
  : T[number][];

/** `[...I, L]`, for each list in `I`. */
export type Append<I, L> = I extends List ? [...I, L] : never;

/** `[H, ...R]`, for each list in `R`. */
export type Cons<H, R> = R extends List ? [H, ...R] : never;

/** `Part`, a part of the list `T`; readonly if `T` is. */
export type Like<T, Part> = [T] extends [Readonly<Part>] ? T
  : T extends unknown[] ? Part
  : Readonly<Part>;

/** `T` with some fields narrowed. An instance keeps its class. */
export type With<T, Fields> = T extends unknown
  ? Has<T, Fields> extends true ? T
  : Flat<Without<T, keyof Fields> & Fields> extends infer Plain extends T
    ? Plain
  : T & Fields
  : never;

/** Whether `T` is a `Fields`, and declares even the optional ones. */
export type Has<T, Fields> = T extends Fields
  ? keyof Fields extends keyof T ? true : false
  : false;

type Without<T, Keys> = { [K in keyof T as Exclude<K, Keys>]: T[K] };

/** An intersection as one object type, which reads better in an error. */
export type Flat<T> = { [K in keyof T]: T[K] } & unknown;

export type NamesUndefined<P> = undefined extends P ? true
  : P extends OneOf<infer Ps> ? NamesUndefined<Ps[number]>
  : false;

/** Whether an object of type `T` may be without the field `K`. */
export type MayLack<T, K extends keyof T> = Record<never, never> extends
  Pick<T, K> ? true
  : K extends keyof Declared<T> ? false
  : true;

/** `T` without its index signatures. */
type Declared<T> = {
  [K in keyof T as IsLiteral<K> extends true ? K : never]: T[K];
};

/** The fields that the object pattern `P` is sure to have. */
export type Sure<P> = {
  [K in keyof P as MayLack<P, K> extends true ? never : K]: P[K];
};

/** Whether a primitive type has one value, as `string` and a brand have not. */
export type IsLiteral<P> = P extends bigint ? IsLiteral<`${P}`>
  : P extends PropertyKey
    ? Record<never, never> extends Record<P, true> ? false : true
  : true;

/** The field `K` of each member of `T` that has one. */
export type At<T, K> = T extends unknown ? K extends keyof T ? T[K] : never
  : never;

export type IsUnion<P, All = P> = P extends unknown
  ? [All] extends [P] ? false : true
  : never;
