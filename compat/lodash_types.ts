// More names from `@types/lodash`, for the programs that write them.
import type { Curried, CurriedRight } from "../types.ts";
import type {
  DebouncedFunc,
  DebounceSettings,
  Dictionary,
  ListIterator,
  Loose,
  LooseFunction,
  MapCache,
  NumericDictionary,
  ObjectIterator,
  ThrottleSettings,
} from "./types.ts";

/** An array of `T`, and of such arrays. */
export interface RecursiveArray<T> extends Array<T | RecursiveArray<T>> {}

/** A debounced function whose first call runs it, so that it always has a result. */
export interface DebouncedFuncLeading<F extends LooseFunction>
  extends DebouncedFunc<F> {
  /** Asks for a run, and returns the result of the latest one. */
  (...args: Parameters<F>): ReturnType<F>;
  /** Runs the call that waits, now. */
  flush(): ReturnType<F>;
}

/** A key. */
export type PropertyName = PropertyKey;

/** Some of the properties of a `T`. */
export type PartialObject<T> = Partial<T>;

/** A pattern for a `T`, whose nested objects may be any. */
export type PartialShallow<T> = {
  [K in keyof T]?: T[K] extends object ? object : T[K];
};

/** Any result of a callback. */
export type NotVoid = unknown;

/** A record with string or number keys. */
export type AnyKindOfDictionary =
  | Dictionary<unknown>
  | NumericDictionary<unknown>;

/** A path, a pair or a pattern that stands for a callback on a `T`. */
export type IterateeShorthand<T> =
  | PropertyKey
  | [PropertyKey, Loose]
  | PartialShallow<T>;

/** A list of `T`, and of arrays of them to any depth. */
export type ListOfRecursiveArraysOrValues<T> = ArrayLike<T | RecursiveArray<T>>;

/** A function that is called for each element of an array. */
export type ArrayIterator<T, R> = ListIterator<T, R>;

/** A function that is called for each character of a string. */
export type StringIterator<R> = (
  character: string,
  index: number,
  text: string,
) => R;

/** A function that is called for each value of a record. */
export type DictionaryIterator<T, R> = (
  value: T,
  key: string,
  record: Dictionary<T>,
) => R;

/** A callback for the values of a record, or a shorthand. */
export type DictionaryIteratee<T> =
  | DictionaryIterator<T, unknown>
  | IterateeShorthand<T>;

/** A callback that gives an `R` for each element, or a shorthand. */
export type ListIterateeCustom<T, R> =
  | ListIterator<T, R>
  | IterateeShorthand<T>;

/** A callback that gives an `R` for each property, or a shorthand. */
export type ObjectIterateeCustom<T, R> =
  | ObjectIterator<T, R>
  | IterateeShorthand<T[keyof T]>;

/** A callback that gives an `R` for a value alone, or a shorthand. */
export type ValueIterateeCustom<T, R> =
  | ((value: T) => R)
  | IterateeShorthand<T>;

/** A callback that gets a value and its key, or a shorthand. */
export type ValueKeyIteratee<T> =
  | ((value: T, key: string) => unknown)
  | IterateeShorthand<T>;

/** A type guard for the elements of a list. */
export type ListIteratorTypeGuard<T, U extends T> = (
  value: T,
  index: number,
  list: ArrayLike<T>,
) => value is U;

/** A type guard for the values of an object. */
export type ObjectIteratorTypeGuard<T, U extends T[keyof T]> = (
  value: T[keyof T],
  key: string,
  object: T,
) => value is U;

/** A type guard that gets the value alone. */
export type ValueIteratorTypeGuard<T, U extends T> = (value: T) => value is U;

/** A type guard that gets a value and its key. */
export type ValueKeyIterateeTypeGuard<T, U extends T> = (
  value: T,
  key: string,
) => value is U;

/** A reducer for any collection. */
export type MemoIterator<T, A> = (
  accumulator: A,
  value: T,
  key: Loose,
  list: T[],
) => A;

/** A reducer for list `L`. */
export type MemoListIterator<T, A, L> = (
  accumulator: A,
  value: T,
  index: number,
  list: L,
) => A;

/** A reducer for object `O`. */
export type MemoObjectIterator<T, A, O> = (
  accumulator: A,
  value: T,
  key: string,
  object: O,
) => A;

/** What `transform` calls for each element of an array. */
export type MemoVoidArrayIterator<T, A> = (
  accumulator: A,
  value: T,
  index: number,
  array: T[],
) => void;

/** What `transform` calls for each value of a record. */
export type MemoVoidDictionaryIterator<T, K extends PropertyKey, A> = (
  accumulator: A,
  value: T,
  key: K,
  record: Record<K, T>,
) => void;

/** Tells whether elements of two types count as the same. */
export type Comparator2<T, U> = (a: T, b: U) => boolean;

/** Decides one key for `assignWith`, or declines with `undefined`. */
export type AssignCustomizer = (
  value: Loose,
  incoming: Loose,
  key?: string,
  object?: Loose,
  source?: Loose,
) => Loose;

/** Decides one key for `mergeWith`, or declines with `undefined`. */
export type MergeWithCustomizer = (
  value: Loose,
  incoming: Loose,
  key: string,
  object: Loose,
  source: Loose,
  stack: Loose,
) => Loose;

/** Decides one pair for `isEqualWith`, or declines with `undefined`. */
export type IsEqualCustomizer = (
  value: Loose,
  other: Loose,
  key: PropertyKey | undefined,
  parent: Loose,
  otherParent: Loose,
  stack: Loose,
) => boolean | undefined;

/** Decides one pair for `isMatchWith`, or declines with `undefined`. */
export type isMatchWithCustomizer = (
  value: Loose,
  wanted: Loose,
  key: PropertyKey,
  object: object,
  source: object,
) => boolean | undefined;

/** Gives the copy for `cloneWith`, or declines with `undefined`. */
export type CloneWithCustomizer<T, R> = (
  value: T,
  key: number | string | undefined,
  parent: Loose,
  stack: Loose,
) => R;

/** Gives a copy for `cloneDeepWith`, or declines with `undefined`. */
export type CloneDeepWithCustomizer<T> = (
  value: Loose,
  key: number | string | undefined,
  parent: T | undefined,
  stack: Loose,
) => Loose;

/** Gives a container for `setWith`, or declines with `undefined`. */
export type SetWithCustomizer<T> = (
  value: Loose,
  key: string,
  parent: T,
) => Loose;

/** Gives the replacement of one match. */
export type ReplaceFunction = (match: string, ...rest: Loose[]) => string;

/** A test and its branch, for `cond`. */
export type CondPairUnary<T, R> = [(value: T) => boolean, (value: T) => R];

/** A test and its branch that take no argument, for `cond`. */
export type CondPairNullary<R> = [() => boolean, () => R];

/** A class that can be `memoize.Cache`. */
export type MapCacheConstructor = new () => MapCache;

/** Settings by which the first call of a debounced function runs it. */
export type DebounceSettingsLeading = DebounceSettings & { leading: true };

/** Settings by which the first call of a throttled function runs it. */
export type ThrottleSettingsLeading = ThrottleSettings & {
  leading?: true | undefined;
};

/** A function of no parameter. */
export type Function0<R> = () => R;

/** A function of one parameter. */
export type Function1<A, R> = (a: A) => R;

/** A function of two parameters. */
export type Function2<A, B, R> = (a: A, b: B) => R;

/** A function of three parameters. */
export type Function3<A, B, C, R> = (a: A, b: B, c: C) => R;

/** A function of four parameters. */
export type Function4<A, B, C, D, R> = (a: A, b: B, c: C, d: D) => R;

/** What `curry` makes of a function of one parameter. */
export type CurriedFunction1<A, R> = Curried<[A], R>;

/** What `curry` makes of a function of two parameters. */
export type CurriedFunction2<A, B, R> = Curried<[A, B], R>;

/** What `curry` makes of a function of three parameters. */
export type CurriedFunction3<A, B, C, R> = Curried<[A, B, C], R>;

/** What `curry` makes of a function of four parameters. */
export type CurriedFunction4<A, B, C, D, R> = Curried<[A, B, C, D], R>;

/** What `curry` makes of a function of five parameters. */
export type CurriedFunction5<A, B, C, D, E, R> = Curried<[A, B, C, D, E], R>;

/** What `curryRight` makes of a function of one parameter. */
export type RightCurriedFunction1<A, R> = CurriedRight<[A], R>;

/** What `curryRight` makes of a function of two parameters. */
export type RightCurriedFunction2<A, B, R> = CurriedRight<[A, B], R>;

/** What `curryRight` makes of a function of three parameters. */
export type RightCurriedFunction3<A, B, C, R> = CurriedRight<[A, B, C], R>;

/** What `curryRight` makes of a function of four parameters. */
export type RightCurriedFunction4<A, B, C, D, R> = CurriedRight<
  [A, B, C, D],
  R
>;

/** What `curryRight` makes of a function of five parameters. */
export type RightCurriedFunction5<A, B, C, D, E, R> = CurriedRight<
  [A, B, C, D, E],
  R
>;
