// Every function but `chain`. Whatever a topic file exports is public.
export * from "./arrays.ts";
export * from "./casing.ts";
export * from "./collections.ts";
export * from "./comparisons.ts";
export * from "./conversions.ts";
export * from "./copying.ts";
export * from "./functions.ts";
export * from "./grouping.ts";
export * from "./iteratees.ts";
export * from "./mutations.ts";
export * from "./numbers.ts";
export * from "./objects.ts";
export * from "./paths.ts";
export * from "./predicates.ts";
export * from "./sets.ts";
export * from "./sorting.ts";
export * from "./strings.ts";
export * from "./timers.ts";
export * from "./zips.ts";

// lodash's aliases.
export { head as first } from "./arrays.ts";
export { forEach as each, forEachRight as eachRight } from "./collections.ts";
export { assignIn as extend, assignInWith as extendWith } from "./copying.ts";
export { toPairs as entries, toPairsIn as entriesIn } from "./objects.ts";
