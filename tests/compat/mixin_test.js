import { assert, assertEquals, assertThrows } from "@std/assert";
import _, * as compat from "../../compat/mod.ts";

const odds = (list) => list.filter((n) => n % 2);

Deno.test("mixin() adds a function, and a method that waits to be run", () => {
  const own = _.runInContext();
  const calls = [];
  const note = function (value, ...args) {
    calls.push([this === own, ...args]);
    return value;
  };
  assert(own.mixin({ odds, note, notAFunction: 1 }) === own);
  assertEquals([own.odds([1, 2, 3]), "notAFunction" in own], [[1, 3], false]);
  const chained = own([5, 6, 7]).odds().note("a");
  assertEquals(calls, []);
  assertEquals([chained.sum(), calls], [12, [[true, "a"]]]);
});

Deno.test("with chain: false, a method ends an implicit chain alone", () => {
  const own = _.runInContext().mixin({ odds }, { chain: false });
  assertEquals(own([1, 2]).odds(), [1]);
  assertEquals(own.chain([1, 2]).odds().head().value(), 1);
  assertEquals(own([1, 2]).chain().odds().value(), [1]);
});

Deno.test("a method that replaces a lazy one is called as it is", () => {
  const own = _.runInContext().mixin({ take: () => ["mine"] });
  assertEquals(own([1, 2, 3]).map((n) => n).take(1).value(), ["mine"]);
});

Deno.test("mixin() extends the object or the wrapper that it is given", () => {
  assertEquals(_.mixin({}, { odds }), { odds });
  function box(held) {
    return Object.assign(Object.create(box.prototype), { value: () => held });
  }
  _.mixin(box, { odds });
  assertEquals(box([1, 2]).odds().value(), [1]);
  assert(!("odds" in _));
});

Deno.test("the named mixin() extends _", () => {
  const { mixin } = compat;
  try {
    mixin({ odds });
    compat.mixin({ alsoOdds: odds });
    assertEquals(compat.chain([1, 2]).odds().alsoOdds().value(), [1]);
  } finally {
    for (const owner of [_, _.prototype]) {
      delete owner.odds;
      delete owner.alsoOdds;
    }
  }
});

Deno.test("runInContext() gives a _ that shares no extension and no counter", () => {
  const own = _.runInContext().mixin({ odds });
  assert(
    !("odds" in _) && !("odds" in _([])) && !("odds" in own.runInContext()),
  );
  assert(own._ === own && own([]).tail() instanceof own);
  assertEquals([own.uniqueId(), own("a").uniqueId()], ["1", "a2"]);
  assertEquals(own.partial((a, b) => a - b, own, 1)(3), 2);
  assertThrows(
    () => _.runInContext({ Date }),
    TypeError,
    "runInContext: context",
  );
});

Deno.test("noConflict() gives up the global only if it holds it", () => {
  try {
    globalThis._ = "other";
    assert(_.noConflict() === _);
    assertEquals(globalThis._, "other");
    globalThis._ = _;
    assert(_.noConflict() === _);
    assertEquals(globalThis._, undefined);
  } finally {
    delete globalThis._;
  }
});
