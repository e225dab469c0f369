// Type tests are compiled, never run. An unused `@ts-expect-error` is an error.
import type { IsExact } from "@std/testing/types";

/** `typeOf(x).is<T>()` compiles only if `x` is exactly a `T`, so `any` fails. */
export declare function typeOf<Actual>(value: Actual): {
  is<T>(...mismatch: IsExact<Actual, T> extends true ? [] : [Actual]): void;
};
