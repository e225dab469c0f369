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
  "what a customizer hears of objects that link back": (_) =>
    [["isEqualWith", true], ["isMatchWith", false]].map(([name, isMutual]) => {
      const a = { list: [1] };
      const b = { list: [1] };
      if (isMutual) {
        a.other = b;
        b.other = a;
      }
      const known = [a, b, a.list, b.list];
      const heard = [];
      _[name](a, b, (...args) => {
        heard.push(args.slice(0, 5).map((arg) => known.indexOf(arg)));
      });
      return heard;
    }),
  "pullAt() of few indexes and of many": (_) =>
    [[3, 1], [7, 0, 2, 2, 4, 5, 9]].map((indexes) => {
      const list = Object.assign([], { 0: "a", 2: "b", 6: "c", 8: "d" });
      return [_.pullAt(list, indexes), Object.entries(list)];
    }),
  "new on a function from bindKey()": (_) =>
    new (_.bindKey({ Date }, "Date", 2020))(1).getMonth(),
  "iteratee() of nil": (_) => _.iteratee() === _.identity,
  "truncate() right at a pattern": (_) =>
    _.truncate("one two three", { length: 10, separator: / / }),
  "get() of more paths than are cached": (_) =>
    Array.from({ length: 1200 }, (_x, i) => _.get({ a: { [i]: i } }, `a.${i}`)),
};

for (const [name, run] of Object.entries(CORNERS)) {
  Deno.test(name, () => assertEquals(run(compat), run(lodash)));
}
