// Each category of object goes through every function. A value object must fare as
// a Date does, and an opaque one as a WeakMap does. Only exceptions are named.
import { assert, assertEquals } from "@std/assert";
import * as fp from "../fp/mod.ts";
import * as tydash from "../mod.ts";
import { withRandom } from "./support.js";
import { Amount, Code, Connection, Moment, Place } from "./value_classes.js";

const NAMES = Object.keys(tydash).filter((name) =>
  name in fp && fp[name] !== tydash[name] && !/^_|Async$/.test(name)
);

/** They cut up the text of an object, which is each class's own. */
const CUTTING_TEXT = ["chars", "split", "words"];

/** The arguments of the calls, in which `a` and `twin` are made alike. */
function callsWith(make) {
  const shapes = [
    (a, twin, b) => [[b, a, twin]],
    (a, twin, b) => [[b, a], [twin]],
    (a, twin, b) => [[{ k: b }, { k: a }, { k: twin }], "k"],
    (a, twin, b) => [[{ k: b }, { k: a }], [{ k: twin }], "k"],
    (a, twin, b) => [[{ k: b }, { k: a }], { k: twin }],
    (a, twin) => [{ k: a }, { k: twin }],
    (a, _twin, b) => [{ k: a }, { k: b }],
    (a) => [{ k: a }, { k: { extra: 1 } }],
    (a) => [{ k: { extra: 1 } }, { k: a }],
    (a) => [{ some_key: [a] }],
  ];
  return shapes.map((shape) => {
    const leaves = [make(9), make(9), make(10)];
    return { leaves, args: shape(...leaves) };
  });
}

/** `value` as JSON, with the leaves by their number and no text, which differs by class. */
function outline(value, numberOf) {
  const number = typeof value === "object" ? numberOf(value) : undefined;
  if (number !== undefined) return `leaf ${number}`;
  if (typeof value === "string" || typeof value === "function") {
    return typeof value;
  }
  if (value === null || typeof value !== "object") return value;
  const children = value instanceof Map ? [...value] : Object.values(value);
  return children.map((child) => outline(child, numberOf));
}

function outcomesOf(name, { make, numberOf }) {
  return callsWith(make).map(({ args, leaves }) => {
    let result;
    try {
      result = withRandom(() => 0.3, () => tydash[name](...args));
    } catch (error) {
      return error.name;
    }
    assert(!leaves.some(Object.isFrozen), `${name} froze a leaf`);
    return outline(result, numberOf);
  });
}

function sweep(title, kind, model) {
  Deno.test(title, () => {
    const differing = NAMES.filter((name) =>
      !CUTTING_TEXT.includes(name) && JSON.stringify(outcomesOf(name, kind)) !==
        JSON.stringify(outcomesOf(name, model))
    );
    assertEquals(differing, []);
  });
}

/** A kind whose objects are known by a table, since a function must not copy them. */
function byIdentity(create) {
  const numbers = new Map();
  const make = (number) => {
    const object = create(number);
    numbers.set(object, number);
    return object;
  };
  return { make, numberOf: (value) => numbers.get(value) };
}

function byValue(type, make = (number) => new type(number)) {
  return {
    make,
    numberOf: (value) => value instanceof type ? +value : undefined,
  };
}

const dates = byValue(Date);
const weakMaps = byIdentity(() => new WeakMap());

let made = 0;
/** Every other one has its cache filled, so no twins have the same fields. */
function sometimesRead(time) {
  const moment = new Moment(time);
  made++;
  if (made % 2 === 0) assertEquals(moment.hour, time);
  return moment;
}

sweep(
  "a value object with a cache fares as a Date does",
  byValue(Moment, sometimesRead),
  dates,
);
// With a fraction, its text is no index, which a record would put in order.
const amounts = byValue(Amount, (number) => new Amount(number.toFixed(1)));
sweep("a decimal fares as a Date does", amounts, dates);
sweep(
  "an object of private fields fares as a WeakMap does",
  byIdentity((number) => new Connection(number)),
  weakMaps,
);
sweep(
  "a platform object with a field fares as a WeakMap does",
  byIdentity(() => Object.assign(new EventTarget(), { id: 1 })),
  weakMaps,
);

Deno.test("no fp function changes an object of any category", () => {
  const makers = [Amount, Moment, Code, Connection].map((type) => (number) =>
    new type(number)
  );
  makers.push((number) => new Place({ number, inner: {} }));
  for (const make of makers) {
    for (const name of NAMES) {
      for (const reverses of [false, true]) {
        for (const { args, leaves } of callsWith(make)) {
          const before = Deno.inspect(leaves);
          try {
            fp[name](...(reverses ? args.toReversed() : args));
          } catch {
            // Most of these arguments are wrong for most functions.
          }
          assertEquals(Deno.inspect(leaves), before, name);
          assert(!leaves.some(Object.isFrozen), name);
        }
      }
    }
  }
});
