// Under Jest, what the host makes is of another realm than the library.
import { assertEquals } from "@std/assert";
import vm from "node:vm";
import _ from "../../compat/mod.ts";
import { fc, property } from "../property.js";
import { describe } from "./describe.js";
import { samples } from "./samples.js";
import { SIGNATURES, trial } from "./trials.js";

const foreign = vm.runInNewContext(`({
  Array, ArrayBuffer, Boolean, DataView, Date, Error, Map, Number, Object, RegExp,
  Set, String, Symbol, Uint8Array, WeakMap, WeakSet,
})`);

/** Hands `value` and all that it holds over to the other realm, in place. */
function moveAbroad(value) {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Map || value instanceof Set) value.forEach(moveAbroad);
  Object.values(value).forEach(moveAbroad);
  const prototype = Object.getPrototypeOf(value);
  const name = prototype?.constructor.name;
  if (
    Object.hasOwn(foreign, name) && prototype === globalThis[name].prototype
  ) {
    // The prototype of a class is shared between trials.
    if (!Object.hasOwn(value, "constructor")) {
      Object.setPrototypeOf(value, foreign[name].prototype);
    }
  }
  return value;
}

for (const [names, signature] of Object.entries(SIGNATURES)) {
  property(`${names} treat another realm's values as local ones`, [
    fc.constantFrom(...names.split(" ")),
    fc.integer(),
  ], (name, seed) => {
    assertEquals(
      trial(
        _,
        name,
        signature,
        seed,
        (fn, args) => fn(...args.map(moveAbroad)),
      ),
      trial(_, name, signature, seed),
      name,
    );
  });
}

property("a value equals and matches its like from another realm", [
  fc.integer(),
], (seed) => {
  const make = () => ({ a: samples(seed).makers.data() });
  const abroad = moveAbroad(make());
  assertEquals(_.isEqual(make(), abroad), _.isEqual(make(), make()));
  assertEquals(_.matches(abroad)(make()), _.matches(make())(make()));
  assertEquals(describe(_.cloneDeep(abroad)), describe(_.cloneDeep(make())));
});

Deno.test("defaults() fills what another realm's objects all inherit", () => {
  const target = new foreign.Object();
  assertEquals(_.defaults(target, { toString: 1 }).toString, 1);
});

/** Acts as a Map and is none, as MobX's are. */
class Observed {
  #entries;
  constructor(entries) {
    this.#entries = new Map(entries);
  }
  get [Symbol.toStringTag]() {
    return "Map";
  }
  get size() {
    return this.#entries.size;
  }
  set(key, value) {
    this.#entries.set(key, value);
  }
  forEach(visit) {
    this.#entries.forEach(visit);
  }
}

Deno.test("a class that is tagged as a Map is read by its entries", () => {
  const make = (n) => new Observed([["a", { n }]]);
  assertEquals([_.size(make(1)), _.isEmpty(make(1))], [1, false]);
  assertEquals(_.toPairs(_.cloneDeep(make(1))), [["a", { n: 1 }]]);
  assertEquals([_.isEqual(make(1), make(1)), _.isEqual(make(1), make(2))], [
    true,
    false,
  ]);
  assertEquals(_.isEqual(make(1), new Map([["a", { n: 1 }]])), true);
});
