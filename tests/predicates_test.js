import { assert, assertEquals, assertThrows } from "@std/assert";
import { runInNewContext } from "node:vm";
import lodash from "lodash-es";
import * as _ from "../mod.ts";
import { fc, property } from "./property.js";
import { endless } from "./support.js";

class Tagged {
  [Symbol.toStringTag] = "Date";
}
const SAMPLES = {
  null: null,
  undefined: undefined,
  true: true,
  symbol: Symbol("s"),
  space: " \t",
  word: "tea",
  digits: "12",
  zero: -0,
  two: 2,
  minusThree: -3n,
  half: 0.5,
  infinity: Infinity,
  nan: NaN,
  boxed: new String("a"),
  array: [0],
  frozen: Object.freeze([]),
  bytes: new Uint8Array(0),
  view: new DataView(new ArrayBuffer(1)),
  record: { length: 3 },
  bare: Object.create(null),
  map: new Map([[1, 2]]),
  set: new Set(),
  date: new Date(NaN),
  tagged: new Tagged(),
  pattern: /a/,
  error: new DOMException(),
  arrow: () => {},
  native: Math.abs,
  bound: Math.abs.bind(null),
};
const ACCEPTED = {
  isNil: "null undefined",
  isNone: "null undefined",
  isNull: "null",
  isUndefined: "undefined",
  isBoolean: "true",
  isSymbol: "symbol",
  isString: "space word digits",
  isBlank: "space",
  isJson: "digits",
  isNumber: "zero two minusThree half infinity nan",
  isFinite: "zero two minusThree half",
  isInteger: "zero two minusThree",
  isFloat: "half",
  isEven: "zero two",
  isOdd: "minusThree",
  isPositive: "two half infinity",
  isNegative: "minusThree",
  isZero: "zero",
  isArray: "array frozen",
  isList: "array frozen",
  isTuple: "frozen",
  isTypedArray: "bytes",
  isArrayLike: "space word digits boxed array frozen bytes",
  isIndexed: "space word digits array frozen bytes",
  isPlainObject: "record bare",
  isDict: "record bare map",
  isObject: "array frozen record bare map",
  isAssociative: "space word digits array frozen bytes record bare map",
  isIterable: "space word digits boxed array frozen bytes record bare map set",
  isMap: "map",
  isSet: "set",
  isDate: "date",
  isRegExp: "pattern",
  isError: "error",
  isFunction: "arrow native bound",
  isBuiltin: "null undefined true zero native",
};
const namesWhere = (test, answer) =>
  Object.keys(SAMPLES).filter((name) => test(SAMPLES[name]) === answer).join(
    " ",
  );

for (const [name, accepted] of Object.entries(ACCEPTED)) {
  Deno.test(`${name}() accepts just: ${accepted}`, () => {
    assertEquals(namesWhere(_[name], true), accepted);
    assert(Object.values(SAMPLES).map(_[name]).every(_.isBoolean));
  });
}

Deno.test("isNotNil() and isNan() accept nearly everything", () => {
  assertEquals(namesWhere(_.isNotNil, false), "null undefined");
  assertEquals(namesWhere(_.isNan, false), "zero two minusThree half infinity");
});

Deno.test("built-in types are known from another realm", () => {
  for (const type of ["Array", "Date", "Error", "Map", "RegExp", "Set"]) {
    assert(_[`is${type}`](runInNewContext(`new ${type}()`)), type);
  }
  assert(_.isPlainObject(runInNewContext("({})")));
});

Deno.test("isEmpty() goes by elements, and otherwise by keys", () => {
  assertEquals(
    namesWhere(_.isEmpty, false),
    "space word digits boxed array record map",
  );
  assert(!_.isEmpty({ length: 0 }));
  assert(
    _.isEmpty(new URLSearchParams()) && !_.isEmpty(new URLSearchParams("a")),
  );
});

Deno.test("isEmpty() leaves an iterator unread, and closes one that it starts", () => {
  const source = endless();
  assertEquals([_.isEmpty(source), source.read], [false, 0]);
  const feed = Object.create({ [Symbol.iterator]: () => source });
  assertEquals([_.isEmpty(feed), source.read, source.closed], [false, 1, true]);
});

Deno.test("isInstanceOf() gives a primitive its wrapper alone", () => {
  assert(_.isInstanceOf(new RangeError(), [Map, Error]));
  assert(_.isInstanceOf(2n, BigInt) && _.isInstanceOf(Map, Function));
  assert(!_.isInstanceOf(2, Object) && !_.isInstanceOf(undefined, Object));
  assertThrows(
    () => _.isInstanceOf([], [Array, "Set"]),
    TypeError,
    "isInstanceOf:",
  );
});

property(
  "the type tests that lodash shares agree with it",
  [fc.anything({
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    withNullPrototype: true,
  })],
  (value) =>
    "Nil Null Undefined Boolean String Number Integer Finite Array TypedArray Map Set Date PlainObject"
      .split(" ").every((type) =>
        _[`is${type}`](value) === lodash[`is${type}`](value)
      ),
);

Deno.test("a tag on an object with no prototype fakes no built-in", () => {
  const posing = (tag) =>
    Object.assign(Object.create(null), { [Symbol.toStringTag]: tag });
  assertEquals([
    _.isMap(posing("Map")),
    _.isSet(posing("Set")),
    _.isDate(posing("Date")),
  ], [false, false, false]);
});

Deno.test("isPromise() knows a Promise of any realm or subclass, and no other thenable", () => {
  class Task extends Promise {}
  class Fake {
    [Symbol.toStringTag] = "Promise";
    then() {}
  }
  const promises = [Task.resolve(), runInNewContext("Promise.resolve()")];
  const others = [new Fake(), { then() {} }, Promise.prototype, Promise, null];
  assertEquals(promises.map(_.isPromise), [true, true]);
  assertEquals(others.filter(_.isPromise), []);
});

Deno.test("isPrimitive() is true for whatever is no object or function", () => {
  assert([null, undefined, NaN, "", 0n, true, Symbol()].every(_.isPrimitive));
  assert(![{}, () => {}, Object(1), Object.create(null)].some(_.isPrimitive));
});

Deno.test("isObjectLike() agrees with lodash", () => {
  for (
    const value of [{}, [], new Date(), Object(1), null, undefined, "", Date]
  ) {
    assertEquals(_.isObjectLike(value), lodash.isObjectLike(value));
  }
});
