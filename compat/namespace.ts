// `_`, with the types that programs name through it.
import { defaultLodash } from "./chain.ts";
import type * as chains from "./chain_types.ts";
import type * as lodash from "./lodash_types.ts";
import type * as types from "./types.ts";

/**
 * Carries every function, and is the placeholder of `curry` and `partial`. A
 * call starts an implicit chain, which a method that gives a single value ends.
 *
 * @example
 * ```ts
 * import _ from "@tydash/tydash/compat";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(_([1, 2, 3]).map((n) => n * 2).sum(), 12);
 * ```
 */
export const _: chains.LoDashStatic = defaultLodash;

/** The types that programs name through `_`, as in `_.Dictionary<number>`. */
export declare namespace _ {
  /** The placeholder of `curry` and `partial`. */
  export type __ = chains.LoDashStatic;
  /** A record with string or number keys. */
  export type AnyKindOfDictionary = lodash.AnyKindOfDictionary;
  /** A function that is called for each element of an array. */
  export type ArrayIterator<T, R> = lodash.ArrayIterator<T, R>;
  /** Decides one key for `assignWith`, or declines with `undefined`. */
  export type AssignCustomizer = lodash.AssignCustomizer;
  /** Gives a copy for `cloneDeepWith`, or declines with `undefined`. */
  export type CloneDeepWithCustomizer<T> = lodash.CloneDeepWithCustomizer<T>;
  /** Gives the copy for `cloneWith`, or declines with `undefined`. */
  export type CloneWithCustomizer<T, R> = lodash.CloneWithCustomizer<T, R>;
  /** An implicit chain around a list. */
  export type Collection<T> = chains.ImpChain<T[]>;
  /** An explicit chain around a list. */
  export type CollectionChain<T> = chains.CollectionChain<T>;
  /** Tells whether two elements count as the same. */
  export type Comparator<T, U = T> = types.Comparator<T, U>;
  /** Tells whether elements of two types count as the same. */
  export type Comparator2<T, U> = lodash.Comparator2<T, U>;
  /** A test and its branch that take no argument, for `cond`. */
  export type CondPairNullary<R> = lodash.CondPairNullary<R>;
  /** A test and its branch, for `cond`. */
  export type CondPairUnary<T, R> = lodash.CondPairUnary<T, R>;
  /** What `curry` makes of a function of one parameter. */
  export type CurriedFunction1<A, R> = lodash.CurriedFunction1<A, R>;
  /** What `curry` makes of a function of two parameters. */
  export type CurriedFunction2<A, B, R> = lodash.CurriedFunction2<A, B, R>;
  /** What `curry` makes of a function of three parameters. */
  export type CurriedFunction3<A, B, C, R> = lodash.CurriedFunction3<
    A,
    B,
    C,
    R
  >;
  /** What `curry` makes of a function of four parameters. */
  export type CurriedFunction4<A, B, C, D, R> = lodash.CurriedFunction4<
    A,
    B,
    C,
    D,
    R
  >;
  /** What `curry` makes of a function of five parameters. */
  export type CurriedFunction5<A, B, C, D, E, R> = lodash.CurriedFunction5<
    A,
    B,
    C,
    D,
    E,
    R
  >;
  /** What `debounce` and `throttle` return. */
  export type DebouncedFunc<F extends types.LooseFunction> =
    types.DebouncedFunc<F>;
  /** A debounced function whose first call runs it, so that it always has a result. */
  export type DebouncedFuncLeading<F extends types.LooseFunction> =
    lodash.DebouncedFuncLeading<F>;
  /** The settings of `debounce`. */
  export type DebounceSettings = types.DebounceSettings;
  /** Settings by which the first call of a debounced function runs it. */
  export type DebounceSettingsLeading = lodash.DebounceSettingsLeading;
  /** A record with string keys. */
  export type Dictionary<T> = types.Dictionary<T>;
  /** A callback for the values of a record, or a shorthand. */
  export type DictionaryIteratee<T> = lodash.DictionaryIteratee<T>;
  /** A function that is called for each value of a record. */
  export type DictionaryIterator<T, R> = lodash.DictionaryIterator<T, R>;
  /** An explicit chain around any value. */
  export type ExpChain<T> = chains.ExpChain<T>;
  /** A function of no parameter. */
  export type Function0<R> = lodash.Function0<R>;
  /** A function of one parameter. */
  export type Function1<A, R> = lodash.Function1<A, R>;
  /** A function of two parameters. */
  export type Function2<A, B, R> = lodash.Function2<A, B, R>;
  /** A function of three parameters. */
  export type Function3<A, B, C, R> = lodash.Function3<A, B, C, R>;
  /** A function of four parameters. */
  export type Function4<A, B, C, D, R> = lodash.Function4<A, B, C, D, R>;
  /** An explicit chain around a function. */
  export type FunctionChain<F extends types.LooseFunction> =
    chains.FunctionChain<F>;
  /** An implicit chain around any value. */
  export type ImpChain<T> = chains.ImpChain<T>;
  /** Decides one pair for `isEqualWith`, or declines with `undefined`. */
  export type IsEqualCustomizer = lodash.IsEqualCustomizer;
  /** Decides one pair for `isMatchWith`, or declines with `undefined`. */
  export type isMatchWithCustomizer = lodash.isMatchWithCustomizer;
  /** A path, a pair or a pattern that stands for a callback on a `T`. */
  export type IterateeShorthand<T> = lodash.IterateeShorthand<T>;
  /** An array or an array-like. */
  export type List<T> = types.List<T>;
  /** A callback for the elements of a list, or a shorthand. */
  export type ListIteratee<T> = types.ListIteratee<T>;
  /** A callback that gives an `R` for each element, or a shorthand. */
  export type ListIterateeCustom<T, R> = lodash.ListIterateeCustom<T, R>;
  /** A function that is called for each element of a list. */
  export type ListIterator<T, R> = types.ListIterator<T, R>;
  /** A type guard for the elements of a list. */
  export type ListIteratorTypeGuard<T, U extends T> =
    lodash.ListIteratorTypeGuard<T, U>;
  /** A list of `T`, and of arrays of them to any depth. */
  export type ListOfRecursiveArraysOrValues<T> =
    lodash.ListOfRecursiveArraysOrValues<T>;
  /** What `chain(value)` returns. Only `value()` ends it. */
  export type LoDashExplicitWrapper<T> = chains.LoDashExplicitWrapper<T>;
  /** What `_(value)` returns. A method that gives a single value ends it. */
  export type LoDashImplicitWrapper<T> = chains.LoDashImplicitWrapper<T>;
  /** The type of `_`. */
  export type LoDashStatic = chains.LoDashStatic;
  /** One `T`, or an array of them. */
  export type Many<T> = types.Many<T>;
  /** What `memoize` needs of a cache. A Map and a WeakMap both have it. */
  export type MapCache = types.MapCache;
  /** A class that can be `memoize.Cache`. */
  export type MapCacheConstructor = lodash.MapCacheConstructor;
  /** A reducer for any collection. */
  export type MemoIterator<T, A> = lodash.MemoIterator<T, A>;
  /** What `memoize` adds to a function. */
  export type MemoizedFunction = types.MemoizedFunction;
  /** A reducer for list `L`. */
  export type MemoListIterator<T, A, L> = lodash.MemoListIterator<T, A, L>;
  /** A reducer for object `O`. */
  export type MemoObjectIterator<T, A, O> = lodash.MemoObjectIterator<T, A, O>;
  /** What `transform` calls for each element of an array. */
  export type MemoVoidArrayIterator<T, A> = lodash.MemoVoidArrayIterator<T, A>;
  /** What `transform` calls for each value of a record. */
  export type MemoVoidDictionaryIterator<T, K extends PropertyKey, A> =
    lodash.MemoVoidDictionaryIterator<T, K, A>;
  /** Decides one key for `mergeWith`, or declines with `undefined`. */
  export type MergeWithCustomizer = lodash.MergeWithCustomizer;
  /** The settings of `mixin`. */
  export type MixinOptions = types.MixinOptions;
  /** Any result of a callback. */
  export type NotVoid = lodash.NotVoid;
  /** A record with number keys. */
  export type NumericDictionary<T> = types.NumericDictionary<T>;
  /** An explicit chain around an object. */
  export type ObjectChain<T> = chains.ObjectChain<T>;
  /** A callback for the properties of `C`, or a shorthand. */
  export type ObjectIteratee<C> = types.ObjectIteratee<C>;
  /** A callback that gives an `R` for each property, or a shorthand. */
  export type ObjectIterateeCustom<T, R> = lodash.ObjectIterateeCustom<T, R>;
  /** A function that is called for each property of `C`. */
  export type ObjectIterator<C, R> = types.ObjectIterator<C, R>;
  /** A type guard for the values of an object. */
  export type ObjectIteratorTypeGuard<T, U extends T[keyof T]> =
    lodash.ObjectIteratorTypeGuard<T, U>;
  /** Some of the properties of a `T`. */
  export type PartialObject<T> = lodash.PartialObject<T>;
  /** A pattern for a `T`, whose nested objects may be any. */
  export type PartialShallow<T> = lodash.PartialShallow<T>;
  /** An explicit chain around a primitive. */
  export type PrimitiveChain<T> = chains.PrimitiveChain<T>;
  /** A key. */
  export type PropertyName = lodash.PropertyName;
  /** `"a.b[0]"`, a single key, or a list of keys. */
  export type PropertyPath = types.PropertyPath;
  /** An array of `T`, and of such arrays. */
  export type RecursiveArray<T> = lodash.RecursiveArray<T>;
  /** Gives the replacement of one match. */
  export type ReplaceFunction = lodash.ReplaceFunction;
  /** What `curryRight` makes of a function of one parameter. */
  export type RightCurriedFunction1<A, R> = lodash.RightCurriedFunction1<A, R>;
  /** What `curryRight` makes of a function of two parameters. */
  export type RightCurriedFunction2<A, B, R> = lodash.RightCurriedFunction2<
    A,
    B,
    R
  >;
  /** What `curryRight` makes of a function of three parameters. */
  export type RightCurriedFunction3<A, B, C, R> = lodash.RightCurriedFunction3<
    A,
    B,
    C,
    R
  >;
  /** What `curryRight` makes of a function of four parameters. */
  export type RightCurriedFunction4<A, B, C, D, R> =
    lodash.RightCurriedFunction4<A, B, C, D, R>;
  /** What `curryRight` makes of a function of five parameters. */
  export type RightCurriedFunction5<A, B, C, D, E, R> =
    lodash.RightCurriedFunction5<A, B, C, D, E, R>;
  /** Gives a container for `setWith`, or declines with `undefined`. */
  export type SetWithCustomizer<T> = lodash.SetWithCustomizer<T>;
  /** An explicit chain around a string. */
  export type StringChain<T extends string = string> = chains.StringChain<T>;
  /** A function that is called for each character of a string. */
  export type StringIterator<R> = lodash.StringIterator<R>;
  /** An explicit chain around a string that may be missing. */
  export type StringNullableChain = chains.StringNullableChain;
  /** A compiled template. */
  export type TemplateExecutor = types.TemplateExecutor;
  /** The settings of one template. */
  export type TemplateOptions = types.TemplateOptions;
  /** The defaults of `template`. A delimiter's one group captures its code. */
  export type TemplateSettings = types.TemplateSettings;
  /** The settings of `throttle`. */
  export type ThrottleSettings = types.ThrottleSettings;
  /** Settings by which the first call of a throttled function runs it. */
  export type ThrottleSettingsLeading = lodash.ThrottleSettingsLeading;
  /** The settings of `truncate`. */
  export type TruncateOptions = types.TruncateOptions;
  /** A callback that gets the value alone, or a shorthand. */
  export type ValueIteratee<T> = types.ValueIteratee<T>;
  /** A callback that gives an `R` for a value alone, or a shorthand. */
  export type ValueIterateeCustom<T, R> = lodash.ValueIterateeCustom<T, R>;
  /** A type guard that gets the value alone. */
  export type ValueIteratorTypeGuard<T, U extends T> =
    lodash.ValueIteratorTypeGuard<T, U>;
  /** A callback that gets a value and its key, or a shorthand. */
  export type ValueKeyIteratee<T> = lodash.ValueKeyIteratee<T>;
  /** A type guard that gets a value and its key. */
  export type ValueKeyIterateeTypeGuard<T, U extends T> =
    lodash.ValueKeyIterateeTypeGuard<T, U>;
}

export default _;
