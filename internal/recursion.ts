// Recursion on the heap, for data that is deeper than the call stack.

/** A recursive function written with `yield f(x)` in place of `f(x)`. */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

/** Runs `call`, and every call that it yields, to the end. */
export function unwind<T>(call: Recursion<T>): T {
  const stack = [call];
  let result: unknown;
  while (stack.length > 0) {
    const { done, value } = stack.at(-1)!.next(result as T);
    if (done) stack.pop();
    else stack.push(value);
    result = value;
  }
  return result as T;
}
