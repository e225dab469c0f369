/**
 * lodash 4's names with lodash's results, so that most programs only change their
 * import. `template` is in `@tydash/tydash/compat/template`, and the manual's
 * "Coming from lodash" lists the other differences. Named imports bundle only what
 * they need, while `_` and `chain` carry every function.
 *
 * @example
 * ```ts
 * import _, { get } from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(get({ a: [{ b: 3 }] }, "a[0].b"), 3);
 * assertEquals(_([1, 2, 3]).map((n) => n * 2).sum(), 12);
 * ```
 *
 * @module
 */
export * from "./all.ts";
export { chain, mixin, noConflict, runInContext } from "./chain.ts";
export { _, default } from "./namespace.ts";
export type {
  CollectionChain,
  ExpChain,
  FunctionChain,
  ImpChain,
  LoDashExplicitWrapper,
  LoDashImplicitWrapper,
  LoDashStatic,
  ObjectChain,
  PrimitiveChain,
  StringChain,
  StringNullableChain,
  Wrapper,
} from "./chain_types.ts";
export type * from "./lodash_types.ts";
export type {
  Comparator,
  DebouncedFunc,
  DebounceSettings,
  Dictionary,
  List,
  ListIteratee,
  ListIterator,
  Many,
  MapCache,
  MemoizedFunction,
  MixinOptions,
  NumericDictionary,
  ObjectIteratee,
  ObjectIterator,
  PropertyPath,
  TemplateExecutor,
  TemplateOptions,
  TemplateSettings,
  ThrottleSettings,
  TruncateOptions,
  ValueIteratee,
} from "./types.ts";
