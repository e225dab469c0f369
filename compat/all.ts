// Every function but `chain`. Whatever a topic file exports is public.
export * from "./arrays.ts";
export * from "./arrays_mutating.ts";
export * from "./arrays_sets.ts";
export * from "./arrays_sorted.ts";
export * from "./arrays_zips.ts";
export * from "./collections.ts";
export * from "./collections_grouping.ts";
export * from "./collections_sorting.ts";
export * from "./functions.ts";
export * from "./functions_composition.ts";
export * from "./functions_iteratees.ts";
export * from "./numbers.ts";
export * from "./numbers_statistics.ts";
export * from "./objects.ts";
export * from "./objects_conversions.ts";
export * from "./objects_copying.ts";
export * from "./objects_paths.ts";
export * from "./predicates.ts";
export * from "./predicates_comparisons.ts";
export * from "./strings.ts";
export * from "./strings_casing.ts";
export * from "./strings_formatting.ts";
export * from "./strings_searching.ts";
export * from "./timers.ts";

// lodash's aliases.
export { head as first } from "./arrays.ts";
export { forEach as each, forEachRight as eachRight } from "./collections.ts";
export {
  assignIn as extend,
  assignInWith as extendWith,
} from "./objects_copying.ts";
export { toPairs as entries, toPairsIn as entriesIn } from "./objects.ts";
