// Calls each function of compat and of lodash-es with the same seeded arguments,
// and compares the results, the arguments afterwards, and the callbacks' calls.
import { assert, assertEquals } from "@std/assert";
import classic from "lodash";
import lodash from "lodash-es";
import _, * as compat from "../../compat/mod.ts";
import { fc, property } from "../property.js";
import { describe } from "./describe.js";
import { samples } from "./samples.js";
import { SIGNATURES, trial } from "./trials.js";

for (const [names, signature] of Object.entries(SIGNATURES)) {
  for (const name of names.split(" ")) {
    property(
      `${name}(${signature}) does what lodash does`,
      [fc.integer()],
      (seed) => {
        assertEquals(
          trial(compat, name, signature, seed),
          trial(lodash, name, signature, seed),
        );
      },
    );
  }
}

// Their callbacks get an array's elements, and may change it meanwhile.
const WALKERS =
  "countBy dropRightWhile dropWhile every filter find findIndex findLast findLastIndex flatMap forEach forEachRight groupBy keyBy map mapValues maxBy meanBy minBy partition reject some sortBy sortedUniqBy sumBy takeRightWhile takeWhile uniqBy";

property("a callback that changes its list is called as in lodash", [
  fc.constantFrom(...WALKERS.split(" ")),
  fc.array(fc.nat(5), { maxLength: 6 }),
  fc.constantFrom((list) => list.push(9), (list) => list[2] = 7),
], (name, numbers, change) => {
  const run = (library) => {
    const list = [...numbers];
    const seen = [];
    const result = library[name](list, (n) => {
      if (seen.push(n) === 1 && list.length > 2) change(list);
      return n % 3;
    });
    return describe([result, seen]);
  };
  assertEquals(run(compat), run(lodash), name);
});

// Those that lodash documents as safe to pass to `map`, and others that programs pass.
const AS_CALLBACKS = {
  list:
    "chunk drop dropRight every fill invert slice some sortBy take takeRight flatten head uniq max size",
  text:
    "parseInt repeat split trim trimEnd trimStart words capitalize toNumber truncate padStart",
  small: "range rangeRight round times toString",
};

for (const [kind, names] of Object.entries(AS_CALLBACKS)) {
  for (const name of names.split(" ")) {
    property(
      `${name} as a callback does what lodash does`,
      [fc.integer()],
      (seed) => {
        const signature = `${name === "fill" ? "array" : kind} `.repeat(3);
        const run = (library) =>
          trial(
            library,
            name,
            signature,
            seed,
            (fn, args) => library.map(args, fn),
          );
        assertEquals(run(compat), run(lodash));
      },
    );
  }
}

for (
  const name of [
    "assign",
    "defaults",
    "defaultsDeep",
    "merge",
    "includes",
    "orderBy",
    "sortBy",
  ]
) {
  property(
    `${name} as a reducer does what lodash does`,
    [fc.integer()],
    (seed) => {
      const run = (library) =>
        trial(
          library,
          name,
          "record record record",
          seed,
          (fn, args) => library.reduce(args, fn, {}),
        );
      assertEquals(run(compat), run(lodash));
    },
  );
}

// Two values drawn apart are seldom alike, so these are drawn twice, then disturbed.
for (const name of ["isEqual", "isMatch", "isEqualWith", "isMatchWith"]) {
  property(
    `${name} judges near copies as lodash does`,
    [fc.integer()],
    (seed) => {
      const { makers, among } = samples(seed);
      const a = { a: makers.data() };
      const b = { a: samples(seed).makers.data() };
      // lodash-es throws where a key cannot be deleted, as in a string.
      lodash.attempt(
        among(lodash.noop, lodash.set, lodash.unset),
        among(a, b),
        [
          "a",
          ...makers.keys().slice(0, 2),
        ],
        makers.primitive(),
      );
      if (Array.isArray(b.a) && among(true, false)) b.a.reverse();
      const customizer = makers.customizer();
      assertEquals(
        compat[name](a, b, customizer),
        lodash[name](a, b, customizer),
        describe([a, b]),
      );
    },
  );
}

property("omit gives lodash's result for deep paths, and changes nothing", [
  fc.integer(),
], (seed) => {
  const ours = trial(compat, "omit", "record paths paths", seed);
  assertEquals(ours.args, ours.given);
  // lodash-es throws where a key cannot be deleted, as in a string.
  const { result } = trial(lodash, "omit", "record paths paths", seed);
  if (!result.startsWith("throws")) assertEquals(ours.result, result);
});

property("unset gives false where lodash-es throws", [fc.integer()], (seed) => {
  const { result, ...rest } = trial(lodash, "unset", "record path", seed);
  assertEquals(trial(compat, "unset", "record path", seed), {
    result: result.replace("throws TypeError", describe(false)),
    ...rest,
  });
});

const grammar = fc.array(fc.constantFrom(..."ab01-.[]'\"\\")).map((parts) =>
  parts.join("")
);

property("paths parse as in lodash", [grammar], (path) => {
  assertEquals(compat.toPath(path), lodash.toPath(path));
  assertEquals(
    describe(compat.set({}, path, 1)),
    describe(lodash.set({}, path, 1)),
  );
});

property("any text has lodash's words and characters", [
  fc.string({ unit: "binary" }),
  fc.string(),
], (wide, ascii) => {
  for (const text of [wide, ascii, ascii + wide]) {
    assertEquals(compat.words(text), lodash.words(text));
    assertEquals(compat.toArray(text), lodash.toArray(text));
  }
});

property("fractional ranges add up as in lodash", [
  fc.integer({ min: -20, max: 20 }),
  fc.nat(30),
  fc.nat(9),
], (...tenths) => {
  const args = tenths.map((n) => n / 10);
  assertEquals(compat.range(...args), lodash.range(...args));
});

Deno.test("capitals are cut from letters that have no case", () => {
  for (const text of ["XML你1", "XML你好😀", "XML你"]) {
    assertEquals(compat.words(text), lodash.words(text));
  }
});

Deno.test("each code unit is deburred and classed as in lodash", () => {
  for (let code = 0; code < 0x10000; code++) {
    const text = `aA${String.fromCharCode(code)}a`;
    if (
      compat.deburr(text) === lodash.deburr(text) &&
      `${compat.words(text)}` === `${lodash.words(text)}`
    ) continue;
    throw new Error(`U+${code.toString(16)} differs`);
  }
});

Deno.test("the exports are lodash's, less those that compile code", () => {
  const wanted = Object.keys(classic).filter((name) =>
    !/^(template|VERSION)/.test(name)
  );
  assertEquals(Object.keys(compat), [...wanted, "default"].sort());
  for (const name of wanted) assert(_[name] === compat[name], name);
  assertEquals(
    Object.keys(_).sort(),
    Object.keys(lodash).filter((name) => !name.startsWith("template")).sort(),
  );
  assertEquals(_.VERSION, lodash.VERSION);
});

Deno.test("an alias is the function that it is in lodash", () => {
  // Outside Node, the `isBuffer` of lodash-es is `stubFalse`.
  const names = Object.keys(_).filter((name) => name !== "isBuffer");
  const namesOf = (library, name) =>
    names.filter((other) => library[other] === library[name]);
  for (const name of names) {
    assertEquals(namesOf(_, name), namesOf(lodash, name));
  }
});

Deno.test("every function is compared with lodash's, here or in a file beside this", () => {
  const beside =
    "bindAll bindKey chain cond debounce defer delay mixin noConflict now omit random runInContext sample sampleSize shuffle throttle uniqueId unset";
  const covered = `${Object.keys(SIGNATURES).join(" ")} ${beside} _ default`
    .split(" ");
  assertEquals(
    Object.keys(compat).filter((name) => !covered.includes(name)),
    [],
  );
});
