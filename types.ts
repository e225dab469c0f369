// The vocabulary of public signatures. It has no runtime code.
export type * from "./types/async.ts";
export type * from "./types/data.ts";
export type * from "./types/deep.ts";
export type * from "./types/functions.ts";
export type * from "./types/generics.ts";
export type * from "./types/kinds.ts";
export type * from "./types/lists.ts";
export type * from "./types/narrowing.ts";
export type * from "./types/numbers.ts";
export type * from "./types/objects.ts";
export type * from "./types/paths.ts";
export type * from "./types/predicates.ts";
export type * from "./types/shorthands.ts";
export type * from "./types/sorting.ts";
export type * from "./types/strings.ts";
export type * from "./types/tables.ts";
export type * from "./types/timers.ts";
