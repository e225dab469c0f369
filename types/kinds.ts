// Which kind of object a type describes, for the types that reach every depth.
// A type has only a structure, so each kind is known by members that a record of
// data would not have. None needs the DOM's declarations.
import type { AnyFunction } from "./data.ts";

/**
 * Whatever is neither an object nor a function.
 * @internal
 */
export type Primitive =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

/**
 * The kind of each member of `T`:
 *
 * - `"basic"`: a primitive, a function, any iterable, or a Date or the like.
 * - `"opaque"`: a value object such as a Decimal, an object of the platform such as
 *   a File, or a React element.
 * - `"instance"`: an Error, a schema, an emitter, or an instance of a class with a
 *   private member or a `toString` of its own.
 * - `"record"`: any other object, even one with methods.
 * @internal
 */
export type KindOf<T> = T extends Basic ? "basic"
  : T extends ObjectLiteral ? "record"
  : T extends object ? ClassKind<T>
  : "basic";

/**
 * What is built into the language, and has no fields of the caller's.
 * @internal
 */
export type Basic =
  | Primitive
  | AnyFunction
  | Date
  | RegExp
  | Iterable<unknown>
  | PromiseLike<unknown>;

/**
 * What fits this is no class or interface. String keys would tell too, but make the
 * compiler work out the type of every property.
 */
type ObjectLiteral = Record<symbol, unknown>;

/** The kind of a class or an interface. */
type ClassKind<T> = T extends PlatformObject ? "opaque"
  : true extends IsValueObject<T> | IsElement<T> ? "opaque"
  : IsError<T> extends true ? "instance"
  : T extends Methods<"addListener" | "emit"> ? "instance"
  : [keyof T & ClassMember] extends [never] ? ByPrivacy<T>
  : "instance";

/** What only a class declares. The last is the mark of a Standard Schema. */
type ClassMember = "toString" | "valueOf" | "~standard";

/** A mapped type loses what is private, and then does not fit the class. */
type ByPrivacy<T> = { [K in keyof T]: T[K] } extends T ? "record" : "instance";

/** Whether a `T` stands for one primitive. The `any` of an ORM's `toJSON` is none. */
type IsValueObject<T> = T extends { toJSON(): infer Json }
  ? [IsAny<Json>, Json] extends
    [false, string | number | bigint | boolean | null] ? true : false
  : false;

/** Nodes and other event targets, events, bodies, streams, and lists such as a style. */
type PlatformObject =
  | Methods<"addEventListener" | "dispatchEvent">
  | Methods<"preventDefault" | "stopPropagation">
  | Methods<"arrayBuffer" | "text">
  | Methods<"getReader" | "pipeTo">
  | Methods<"getWriter" | "abort">
  | Methods<"getAll" | "append">
  | Methods<"getSetCookie" | "append">
  | Methods<"item"> & ArrayLike<unknown>
  | Methods<"abort"> & { readonly signal: Methods<"throwIfAborted"> }
  | { readonly [Symbol.toStringTag]: string };

/** An object with each of the methods `Names`. */
type Methods<Names extends string> = Record<Names, AnyFunction>;

/** Whether `T` has the fields of a React element, and no others. */
type IsElement<T> = T extends { type: unknown; props: unknown; key: infer Key }
  ? [null, keyof T] extends [Key, "type" | "props" | "key" | "ref" | "children"]
    ? true
  : false
  : false;

/** Any record with a `name` and a `message` fits `Error`, but it has no `stack`. */
type IsError<T> = T extends Error ? "stack" extends keyof T ? true : false
  : false;

/**
 * Whether `T` is `any`.
 * @internal
 */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/**
 * Whether `T` is `unknown` or `any`. Without `strictNullChecks`, `unknown` also fits
 * a record whose keys are all optional, so that test alone does not tell.
 * @internal
 */
export type IsUnknown<T> = unknown extends T
  ? [keyof T] extends [never] ? true : IsAny<T>
  : false;
