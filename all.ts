// Every function but the chain. Whatever a topic entry exports is public.
export * from "./arrays.ts";
export * from "./async.ts";
export * from "./collections.ts";
export * from "./functions.ts";
export * from "./numbers.ts";
export * from "./objects.ts";
export * from "./predicates.ts";
export * from "./strings.ts";
export * from "./timers.ts";
