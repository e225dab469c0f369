// Compiled against the installed declarations, as ESM and as CommonJS.
import { chain, debounce, get, groupBy, map, mapAsync, trim } from "tydash";
import _, { type Dictionary, keyBy } from "tydash/compat";
import { chunk } from "tydash/arrays";
import sortBy from "tydash/compat/sortBy";
import template, { type TemplateExecutor } from "tydash/compat/template";
import uniq from "tydash/compat/uniq.js";
import * as fp from "tydash/fp";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends
  (<T>() => T extends B ? 1 : 2) ? true
  : false;

/** `typeOf(x).is<T>(true)` compiles only if `x` is exactly a `T`. */
declare function typeOf<A>(value: A): { is<B>(same: Same<A, B>): void };

interface Order {
  id: string;
  paid: boolean;
  total: number;
  customer: { name: string; tags: string[] };
}

declare const order: Order;
declare const orders: Order[];

typeOf(get(order, "customer.name")).is<string>(true);
typeOf(get(order, "customer.tags[0]")).is<string | undefined>(true);
typeOf(map(orders, "customer.name")).is<string[]>(true);
// @ts-expect-error: the path is misspelt
map(orders, "customer.nmae");
typeOf(map([" a "], trim)).is<string[]>(true);
typeOf(groupBy(orders, "id")).is<Record<string, Order[]>>(true);
typeOf(chain(orders).filter("paid").map("total").sum().value())
  .is<number>(true);
typeOf(mapAsync(orders, ({ id }) => Promise.resolve(id)))
  .is<Promise<string[]>>(true);

const save = debounce((id: string) => id.length, 10);
save("a");
// @ts-expect-error: the argument keeps its type
save(1);

typeOf(fp.pipe(orders, fp.filter("paid"), fp.map((o) => o.total), fp.sum))
  .is<number>(true);
typeOf(fp.take(2)(orders)).is<Order[]>(true);

typeOf(keyBy(orders, "id")).is<Dictionary<Order>>(true);
typeOf(_.keyBy(orders, "id")).is<_.Dictionary<Order>>(true);
typeOf(_(orders).map((o) => o.total).value()).is<number[]>(true);

typeOf(chunk(orders, 2)).is<Order[][]>(true);
typeOf(sortBy(orders, "total")).is<Order[]>(true);
typeOf(uniq(orders)).is<Order[]>(true);
typeOf(template("<%= id %>")).is<TemplateExecutor>(true);
