// How a type stays usable inside a caller's generic function.
//
// A conditional type waits until its type parameter is known, and meanwhile
// takes no value and fits no annotation. So a type has two forms, a plain one for
// generic code and a precise one, and `Either` chooses between them:
//
//     type Get<T, K> = Either<{ generic: T[K]; known: ValueAt<T, K> }, T, K>;
//
// It rests on one rule: TypeScript reduces `Record<Keys, V>[Key]` to `V` even
// while `Keys` is unresolved, and reads through an intersection as it does so.
//
// A generic form may also be `T extends unknown ? Fixed<Precise<T>> : never`, which
// reads as the precise form for the constraint of `T`. Without `Fixed`, TypeScript
// would add every branch of `Precise` that some subtype of the constraint takes.

/**
 * `never`, which TypeScript cannot tell while `T` or `U` is a type parameter. The
 * union keeps the condition from distributing, at less cost than a tuple would.
 * @internal
 */
export type Pending<T, U = never> = T | U extends unknown ? never : never;

/**
 * `Plain` while `T` is a type parameter, and `never` once it is known. In a
 * union, it is what a parameter also accepts in generic code.
 * @internal
 */
export type WhileGeneric<T, Plain> = Record<
  Pending<T>,
  NoInfer<Plain>
>[Pending<T>];

/**
 * The two forms of a type.
 * @internal
 */
interface Forms {
  /** The form for generic code. */
  generic: unknown;
  /** The form for known types. */
  known: unknown;
}

/**
 * The name of the form to use while `Key` is pending, and once it is `never`,
 * which reads the index signature.
 * @internal
 */
type FormFor<Key extends never> =
  ({ generic: "generic" } & { [key: number]: "known" })[
    { [K in Key]: "generic" }[Key]
  ];

/**
 * The `generic` form while `T` or `U` is a type parameter, and the `known` one
 * once both are known. The other form is never worked out.
 * @internal
 */
export type Either<Given extends Forms, T, U = never> =
  (Given & object)[FormFor<Pending<T, U>>];

/**
 * `Either` for short forms: it is easier to read, but works out both.
 * @internal
 */
export type IfGeneric<T, Plain, Precise> = Either<
  { generic: Plain; known: Precise },
  T
>;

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
export type Fixed<T> = Either<{ generic: NoInfer<T>; known: T }, T>;

/**
 * `T`, under no name: tooltips and errors spell out an alias that is written so.
 * @internal
 */
export type Unnamed<T> = [T] extends [unknown] ? T : never;
