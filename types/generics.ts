// How a type stays usable inside a caller's generic function.
//
// A conditional type waits until its type parameter is known, and meanwhile
// takes no value and fits no annotation. Reading from a mapped type does not
// wait: TypeScript reduces `Record<Keys, V>[Key]` to `V` even while `Keys` is
// unresolved. The types here use that to give a plain answer in generic code,
// such as `T[K]`, and the precise one once the data is known.

/**
 * `never`, which TypeScript cannot tell while `T` is a type parameter.
 * @internal
 */
export type Pending<T> = T extends unknown ? never : never;

/**
 * `Plain` while `T` is a type parameter, and `never` once it is known. In a
 * union, it is what a parameter also accepts in generic code. Nothing is
 * inferred from it.
 * @internal
 */
export type WhileGeneric<T, Plain> = Record<
  Pending<T>,
  NoInfer<Plain>
>[Pending<T>];

/**
 * `Plain` while `T` is a type parameter, and `Precise` once it is known. `T`
 * may be a union, to ask about several types at once.
 * @internal
 */
export type IfGeneric<T, Plain, Precise> = (
  & Record<Pending<T>, Plain>
  & { known: Precise | WhileGeneric<T, unknown> }
)["known"];

/**
 * A branch of a conditional type on `T`, which generic code may rule out unless
 * the constraint of `T` leads to it.
 * @internal
 */
export type OnceKnown<T, Branch> = IfGeneric<T, never, Branch>;

/**
 * `T`, in a place that must not help to infer it. Unlike `NoInfer<T>`, it becomes
 * plain `T` once that is known, so that a union still distributes.
 * @internal
 */
export type Fixed<T> = [T][T extends unknown ? 0 : never];
