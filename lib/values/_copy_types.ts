/**
 * What changes to the fields `K` must also be, so that the copy is a whole `T`.
 * It asks nothing where any mix of the fields' types is a `T`, as in a type that
 * is not a union. TypeScript can tell that even of a type parameter.
 */
export type KeepsWhole<T, K extends keyof T> = Pick<T, keyof T> extends
  Readonly<T> ? unknown
  : ForEachVariant<T, T, K> extends (changes: infer All) => void ? All
  : never;

/** A union of functions, whose parameters are inferred as an intersection. */
type ForEachVariant<From, T, K extends PropertyKey> = From extends unknown
  ? (changes: Reachable<From, T, K>) => void
  : never;

/**
 * The fields `K` of each variant whose other fields `From` already has. In
 * `{ is: "paid" } | { is: "sent"; weight: number }`, with `K` as `"is"`, the
 * second reaches both variants and the first only itself.
 */
type Reachable<From, To, K extends PropertyKey> = To extends unknown
  ? Omit<From, K> extends Omit<To, K> ? Pick<To, K & keyof To> : never
  : never;
