// Each of these compiles with @types/lodash, on `any` or in generic code.
import * as _ from "../../compat/mod.ts";
import type { Loose } from "../../compat/types.ts";
import { typeOf } from "./exact.ts";

declare const loose: Loose, list: Loose[];

if (!_.isEmpty(loose)) typeOf(loose).is<Loose>();
if (_.isEmpty(loose)) typeOf(loose).is<Loose>();
typeOf(_.remove(loose, "done")).is<Loose[]>();

// A function of lodash's as the callback leaves the elements as they are.
typeOf(_.reject(list, _.isEmpty)).is<Loose[]>();
typeOf(_.reject(list, _.isNil)).is<Loose[]>();
typeOf(_.filter(list, _.identity)).is<Loose[]>();
typeOf(_.find(list, _.isPlainObject)).is<Loose>();
typeOf(_.uniqWith(list, _.isEqual)).is<Loose[]>();
typeOf(_.uniqBy(list, _.toLower)).is<Loose[]>();
typeOf(_.sortBy(list, _.toNumber)).is<Loose[]>();
typeOf(_.sortBy(list, _.trim)).is<Loose[]>();

interface Maker<T> {
  make: (seed: number) => T;
}
declare function thrice<R>(make: (seed: number) => R): R[];
export function made<T>(own: Partial<Maker<T>>, usual: Maker<string>): T[] {
  return thrice(_.defaults(own, usual).make);
}

interface Node {
  next?: Node | Node[];
}
export function step<N extends Node>(node: N | undefined, other: N) {
  let next = _.get(node, "next");
  const first = next;
  next = other;
  return [first, next];
}
