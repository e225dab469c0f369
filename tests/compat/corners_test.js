// Corners that random arguments seldom reach, each beside lodash.
import { assertEquals } from "@std/assert";
import vm from "node:vm";
import lodash from "lodash-es";
import compat from "../../compat/mod.ts";

const CORNERS = {
  "toNumber() of a symbol": (_) => _.toNumber(Symbol()),
  "isEqual() across realms": (_) =>
    _.isEqual(vm.runInNewContext("({ a: 1 })"), { a: 1 }),
  "isEqualWith() refused inside a Map": (_) =>
    _.isEqualWith(
      new Map([["a", 1]]),
      new Map([["a", 1]]),
      (x) => x === 1 ? false : undefined,
    ),
  "where a boxed value matches its primitive": (_) =>
    [1, "x", true, NaN].map((wanted) => {
      const box = Object(wanted);
      const object = { a: box, b: { c: box }, 0: box };
      return [
        _.isMatch(object, { a: wanted }),
        _.isMatch(object, { a: wanted, b: {} }),
        _.isMatch(object, { b: { c: wanted } }),
        _.isMatchWith(object, { a: wanted }, _.noop),
        ...["a", 0, ["a"], "b.c"].map((path) =>
          _.matchesProperty(path, wanted)(object)
        ),
      ];
    }),
  "merge() of an array into an array-like": (_) =>
    _.merge({ a: { 0: "x", 1: "y", length: 2 } }, { a: ["z"] }),
  "isDate() and isRegExp() of an heir": (_) => [
    _.isDate(Object.create(new Date(0))),
    _.isRegExp(Object.create(/a/)),
  ],
  "bindAll() of a boxed -0": (_) =>
    _.bindAll({
      "-0"() {
        return this.n;
      },
      n: 1,
    }, Object(-0))["-0"].call({}),
  "iteratee() of nil": (_) => _.iteratee() === _.identity,
  "truncate() right at a pattern": (_) =>
    _.truncate("one two three", { length: 10, separator: / / }),
  "get() of more paths than are cached": (_) =>
    Array.from({ length: 1200 }, (_x, i) => _.get({ a: { [i]: i } }, `a.${i}`)),
};

for (const [name, run] of Object.entries(CORNERS)) {
  Deno.test(name, () => assertEquals(run(compat), run(lodash)));
}
