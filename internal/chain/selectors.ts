// How a sort finds its first rows alone, when `take` or `head` follows it. Every
// export has the name of its function, and only a step of that name bundles it.
import { firstOfSortStep } from "../sorting/select.ts";
import type { Selector } from "./steps.ts";

export const sortBy: Selector = (input, args, count) =>
  firstOfSortStep("sortBy", input, args, count);

export const orderBy: Selector = (input, args, count) =>
  firstOfSortStep("orderBy", input, args, count);
