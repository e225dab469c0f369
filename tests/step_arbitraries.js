// Random steps and sources, for the properties of the chain and of `pipeLazy`.
import * as tydash from "../mod.ts";
import { element, position } from "./arbitraries.js";
import { listsOf } from "./checks.js";
import { fc } from "./property.js";

const sized = (value) => Array.isArray(value) ? value.length : value;
const predicate = fc.constantFrom(
  undefined,
  "length",
  [0],
  [0, 1],
  { length: 2 },
  (value) => !(sized(value) > 15),
  (_value, key) => key !== 2 && key !== "k2",
  // After `groupToMap` a key may be a bigint, as with FUZZ_SEED=176916165.
  (_value, key) => typeof key === "number" && key % 3 === 1,
  (value, _key, all) => Array.isArray(all) ? value !== all.at(-1) : true,
  (...args) => args[1] !== 1,
);
const iteratee = fc.oneof(
  predicate,
  fc.constantFrom(
    (value, key) => [key, [value]],
    (value) => value > 9 ? [] : [value, value],
    (value) => value > 9 ? null : value,
    (_value, _key, all) => Array.isArray(all) && all.length,
    tydash.castArray,
    tydash.take,
    tydash.slice,
  ),
);
const count = fc.oneof(position, fc.nat(30));
const step = (names, ...args) =>
  fc.tuple(fc.constantFrom(...names.split(" ")), ...args);
const fusedStep = fc.oneof(
  step("map flatMap filterMap uniqBy", iteratee),
  step("filter reject takeWhile dropWhile", predicate),
  step("compact flatten uniq tail take drop map"),
  step("take drop", count),
  step("pluck", fc.constantFrom(0, "length", [1, 0], null)),
  step("without", element, element),
  // Extra arguments mean what they mean to the function.
  step("take drop tail flatten uniq", count, count),
);
const otherStep = step(
  "reverse chunk sortBy flattenDeep countBy groupToMap initial",
);

/** A step that ends a fused run, as `[name, ...args]`. */
export const lastStep = fc.oneof(
  step("head"),
  step("find findIndex some every", predicate),
  step("find findIndex", predicate, position),
);

/** Steps of any kind, most of which can be fused. */
export const steps = fc.array(
  fc.oneof({ weight: 10, arbitrary: fusedStep }, otherStep, lastStep),
  { maxLength: 6 },
);

/** Every kind of source, made anew so that an iterator is unread. */
export function sourcesOf(elements) {
  const entries = elements.map((value, i) => [`k${i}`, value]);
  return [
    elements,
    ...listsOf(elements),
    new Set(elements),
    new Map(entries),
    Object.fromEntries(entries),
    Object.assign((_a) => {}, Object.fromEntries(entries)),
    { length: 3, width: 2 },
    Float64Array.from(elements, Number),
    `🌍${elements.join("")}`,
    null,
    7,
  ];
}
