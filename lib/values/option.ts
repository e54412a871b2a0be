import { inherit } from "./_inherit.ts";
import { type Printable, printedAs } from "./_printed.ts";
import { type Either, Left, Right } from "./either.ts";

/**
 * A value that may be absent: `Some(value)` or `None`. Testing `isDefined` or
 * `isEmpty` narrows it.
 *
 * @example
 * ```ts
 * import { None, type Option, Some } from "scalinata";
 *
 * const half = (n: number): Option<number> => n % 2 ? None : Some(n / 2);
 * half(8).flatMap(half); // => Some(2)
 * half(6).flatMap(half); // => None
 * half(6).fold(() => "odd", (n) => `twice ${n}`); // => "twice 3"
 * half(8).exists((n) => n > 3); // => true
 * half(4).exists((n) => n > 3); // => false
 * half(7).forall((n) => n > 3); // => true
 * half(7).orElse(() => half(6)); // => Some(3)
 * half(8).orElse(None); // => Some(4)
 * half(8).filter((n) => n > 5); // => None
 * half(8).forEach((n) => console.log(n));
 * ```
 *
 * ```output
 * 4
 * ```
 */
export type Option<A> = Some<A> | None;

/**
 * Turns `null` and `undefined` into `None`, and any other value into `Some`.
 *
 * @example
 * ```ts
 * import { None, Option, Some } from "scalinata";
 *
 * Option([1, 2].find((n) => n > 5)); // => None
 * Option(0); // => Some(0)
 * ```
 */
export function Option<A>(value: A): Option<NonNullable<A>> {
  return value === null || value === undefined ? None : Some(value);
}

const Printed: Printable = /* @__PURE__ */ printedAs((self: Option<unknown>) =>
  self.isDefined ? ["Some", self.value] : ["None"]
);

// Typing `this` gives both cases one signature, so calls on the union are exact.
abstract class OptionMethods extends Printed {
  /** The value. Throws a `TypeError` on `None`. */
  get<A = never>(this: Option<A>): A {
    if (this.isDefined) return this.value;
    throw new TypeError(
      "Cannot get the value of None: test isDefined first, or use getOrElse",
    );
  }

  /** The value, or else `fallback`. To compute it only if needed, use `fold`. */
  getOrElse<A = never, B = A>(this: Option<A>, fallback: B): A | B {
    return this.isDefined ? this.value : fallback;
  }

  /** This option if it has a value, or else `other`, which may be lazy. */
  orElse<A = never, B = never>(
    this: Option<A>,
    other: Option<B> | (() => Option<B>),
  ): Option<A | B> {
    if (this.isDefined) return this;
    return typeof other === "function" ? other() : other;
  }

  /** Applies `f` to the value. A `null` result stays a value: `Some(null)`. */
  map<A = never, B = never>(this: Option<A>, f: (value: A) => B): Option<B> {
    return this.isDefined ? Some(f(this.value)) : None;
  }

  /** Goes on with a step that may itself give `None`. */
  flatMap<A = never, B = never>(
    this: Option<A>,
    f: (value: A) => Option<B>,
  ): Option<B> {
    return this.isDefined ? f(this.value) : None;
  }

  /** Keeps the value if it passes a type guard. */
  filter<A, B extends A>(
    this: Option<A>,
    test: (value: A) => value is B,
  ): Option<B>;
  /** Keeps the value if it passes `test`. */
  filter<A = never>(this: Option<A>, test: (value: A) => boolean): Option<A>;
  filter<A>(this: Option<A>, test: (value: A) => boolean): Option<A> {
    return this.isDefined && test(this.value) ? this : None;
  }

  /** Calls the function for the case at hand. */
  fold<A = never, B = never, C = B>(
    this: Option<A>,
    ifEmpty: () => B,
    ifDefined: (value: A) => C,
  ): B | C {
    return this.isDefined ? ifDefined(this.value) : ifEmpty();
  }

  /** Whether there is a value and it passes `test`. */
  exists<A = never>(this: Option<A>, test: (value: A) => boolean): boolean {
    return this.isDefined && test(this.value);
  }

  /** Whether there is no value, or it passes `test`. */
  forall<A = never>(this: Option<A>, test: (value: A) => boolean): boolean {
    return !this.isDefined || test(this.value);
  }

  /** Calls `action` with the value, if there is one. */
  forEach<A = never>(this: Option<A>, action: (value: A) => unknown): void {
    if (this.isDefined) action(this.value);
  }

  /** The value or `null`. */
  orNull<A = never>(this: Option<A>): A | null {
    return this.getOrElse(null);
  }

  /** The value or `undefined`. */
  orUndefined<A = never>(this: Option<A>): A | undefined {
    return this.getOrElse(undefined);
  }

  /** `Right(value)`, or else `Left(left)`. */
  toRight<A = never, L = never>(this: Option<A>, left: L): Either<L, A> {
    return this.isDefined ? Right(this.value) : Left(left);
  }

  /** An array of one value or none. */
  toArray<A = never>(this: Option<A>): A[] {
    return this.isDefined ? [this.value] : [];
  }
}

class SomeCase<A> {
  /** Whether there is a value. */
  readonly isDefined = true;
  /** The value. */
  readonly value: A;

  constructor(value: A) {
    this.value = value;
  }

  /** The opposite of `isDefined`. */
  get isEmpty(): false {
    return false;
  }
}

const SomeClass = /* @__PURE__ */ inherit(SomeCase, OptionMethods);

class NoneCase extends OptionMethods {
  /** Whether there is a value. */
  readonly isDefined = false;

  /** The opposite of `isDefined`. */
  get isEmpty(): true {
    return true;
  }
}

/**
 * The case of {@linkcode Option} that has a `value`.
 *
 * @example
 * ```ts
 * import { Some } from "scalinata";
 *
 * const four: Some<number> = Some(4);
 * four.value; // => 4
 * four.isEmpty; // => false
 * ```
 */
export interface Some<A> extends SomeCase<A>, OptionMethods {}

/**
 * Wraps a value, whatever it is: `Some(null)` is not `None`.
 *
 * @example
 * ```ts
 * import { Some } from "scalinata";
 *
 * Some(4).getOrElse(0); // => 4
 * Some(null).isDefined; // => true
 * String(Some(null)); // => "Some(null)"
 * ```
 */
export function Some<A>(value: A): Some<A> {
  return new SomeClass(value) as Some<A>;
}

/**
 * The case of {@linkcode Option} that has no value.
 *
 * @example
 * ```ts
 * import { None } from "scalinata";
 *
 * const nothing: None = None;
 * nothing.isEmpty; // => true
 * ```
 */
export interface None extends NoneCase {}

/**
 * The one empty option.
 *
 * @example
 * ```ts
 * import { None } from "scalinata";
 *
 * None.getOrElse(0); // => 0
 * None.get(); // throws TypeError: Cannot get the value of None
 * ```
 */
export const None: None = /* @__PURE__ */ new NoneCase();
