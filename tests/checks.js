// Assertions that the tests of several topics share.
import { assert, assertEquals } from "@std/assert";
import { element, listOf } from "./arbitraries.js";
import { property } from "./property.js";

/** Asserts a plain array, with no holes, of exactly these values: `-0` is not 0. */
export function assertElements(actual, expected) {
  assertEquals(actual, expected);
  assert(Object.getPrototypeOf(actual) === Array.prototype, "not plain");
  expected.forEach((value, i) => {
    assert(i in actual, `hole at ${i}`);
    assert(Object.is(actual[i], value), `another value at ${i}`);
  });
}

/** Asserts an ordinary object with just these own entries, in this order. */
export function assertEntries(actual, expected) {
  assert(Object.getPrototypeOf(actual) === Object.prototype, "not ordinary");
  assertEquals(Object.entries(actual), expected);
}

/** An array-like object that is not iterable. */
export function arrayLike(elements) {
  return { ...elements, length: elements.length };
}

class Stack extends Array {}

/** The other lists that hold `elements`. The iterator can be read only once. */
export function listsOf(elements) {
  const sparse = [...elements];
  elements.forEach((value, i) => value === undefined && delete sparse[i]);
  return [
    [...elements].values(),
    { [Symbol.iterator]: () => elements.values() },
    arrayLike(elements),
    sparse,
    Stack.from(elements),
  ];
}

/** Registers that `run(list, ...args)` is the same for every kind of list. */
export function readsEveryList(name, arbitraries, run) {
  property(
    `${name}() reads every kind of list as it does an array`,
    [listOf(element), ...arbitraries],
    (elements, ...args) => {
      const expected = run([...elements], ...args);
      for (const list of listsOf(elements)) {
        const actual = run(list, ...args);
        assertEquals(actual, expected);
        if (Array.isArray(expected)) assertDense(actual);
      }
    },
  );
}

function assertDense(array) {
  assert(Object.getPrototypeOf(array) === Array.prototype, "not plain");
  assertEquals(Object.keys(array).length, array.length);
  array.filter(Array.isArray).forEach(assertDense);
}

/** Counts the reads of the properties that `watch` defines. */
export function readCounter() {
  const counter = {
    reads: 0,
    watch: (object, key, value) =>
      Object.defineProperty(object, key, {
        enumerable: true,
        get: () => (counter.reads++, value),
      }),
  };
  return counter;
}

/** How many times `next` leads to an object, and what it ends at. */
export function descend(node, next) {
  let depth = 0;
  for (; Object(node) === node; depth++) node = next(node);
  return [depth, node];
}
