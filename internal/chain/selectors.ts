// How a sort finds its first rows alone, when `take` or `head` follows it. Every
// export has the name of its function, and only a step of that name bundles it.
import { orderByCriteria, sortByCriteria } from "../sorting/criteria.ts";
import { firstSorted } from "../sorting/select.ts";
import type { Selector } from "./steps.ts";

export const sortBy: Selector = (input, args, count) =>
  firstSorted(input, count, sortByCriteria("sortBy", args));

export const orderBy: Selector = (input, args, count) =>
  firstSorted(input, count, orderByCriteria(args[0], args[1], args[2]));
