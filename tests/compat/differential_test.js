// Calls each function of compat and of lodash-es with the same seeded arguments,
// and compares the results, the arguments afterwards, and the callbacks' calls.
import { assertEquals } from "@std/assert";
import lodash from "lodash-es";
import _, * as compat from "../../compat/mod.ts";
import { fc, property } from "../property.js";
import { describe, outcomeOf } from "./outcomes.js";
import { samples } from "./samples.js";

// Functions, and the kinds of their arguments. Those after a `|` may be left out.
const SIGNATURES = {
  "chunk drop dropRight take takeRight nth flattenDepth": "list | index",
  "compact flatten flattenDeep head first initial last tail uniq sortedUniq":
    "list",
  "concat": "| any list any",
  "dropWhile dropRightWhile takeWhile takeRightWhile": "list | iteratee",
  "findIndex findLastIndex": "list | iteratee index",
  "indexOf": "list primitive | count",
  "lastIndexOf": "list number | count",
  "join": "list | piece",
  "slice": "list | index index",
  "difference intersection union xor zip": "| list list list",
  "differenceBy intersectionBy unionBy xorBy": "list list | keyOf",
  "xorBy unionBy differenceBy intersectionBy": "array array array keyOf",
  "differenceWith intersectionWith unionWith xorWith": "list list comparator",
  "uniqBy sortedUniqBy": "list | iteratee",
  "uniqWith": "list | comparator",
  "without": "list | primitive primitive",
  "fill": "mutable primitive | index index",
  "pull": "mutable | primitive primitive",
  "pullAll": "mutable | list",
  "pullAllBy": "mutable list | keyOf",
  "pullAllWith": "mutable array | comparator",
  "pullAt": "mutable | small small",
  "remove": "mutable | iteratee",
  "reverse": "mutable",
  "fromPairs": "pairs",
  "unzip": "arrays",
  "unzipWith": "arrays | fn",
  "zipWith": "list list | fn",
  "zipObject": "| keys list",
  "zipObjectDeep": "| keys array",
  "sortedIndex sortedLastIndex sortedIndexOf sortedLastIndexOf":
    "sorted primitive",
  "sortedIndexBy sortedLastIndexBy": "array primitive | iteratee",
  "sortBy": "collection | sortKeys sortKeys",
  "orderBy": "collection | sortKeys order",
  "countBy groupBy keyBy partition every some filter reject map flatMap flatMapDeep":
    "collection | iteratee",
  "forEach each forEachRight eachRight": "collection | callback",
  "find findLast flatMapDepth": "collection | iteratee index",
  "includes": "collection primitive | index",
  "invokeMap": "collection fn | any",
  "reduce reduceRight": "collection fn | primitive",
  "size keys keysIn values valuesIn toPairs entries toPairsIn entriesIn functions functionsIn":
    "any",
  "findKey findLastKey mapKeys mapValues invertBy": "object | iteratee",
  "forIn forInRight forOwn forOwnRight": "object | callback",
  "invert": "record",
  "transform": "collection | callback array",
  "get result": "object path | primitive",
  "has hasIn": "any path",
  "at pick": "record | paths paths",
  "pickBy omitBy": "object | iteratee",
  "invoke": "object path",
  "set": "record path data",
  "setWith": "record path data | updater",
  "update": "record path updater",
  "updateWith": "record path updater | updater",
  "toPath": "paths",
  "assign assignIn extend defaults merge defaultsDeep":
    "record | record object",
  "assignWith assignInWith extendWith mergeWith": "record record | customizer",
  "create": "object | record",
  "clone cloneDeep": "any",
  "cloneWith cloneDeepWith": "data | customizer",
  "eq isEqual isMatch defaultTo": "any any",
  "isEqualWith isMatchWith": "data data | customizer",
  "gt gte lt lte add subtract multiply divide": "| loose loose",
  "clamp inRange": "loose loose | loose",
  "ceil floor round": "loose | count",
  "max min sum mean": "numbers",
  "maxBy minBy sumBy meanBy": "numbers | iteratee",
  "range rangeRight": "| count count count",
  "times": "count | iteratee",
  "parseInt": "loose | small",
  "toFinite toInteger toLength toNumber toSafeInteger": "loose",
  "castArray toArray toPlainObject toString identity noop": "| any",
  "stubArray stubFalse stubObject stubString stubTrue": "| any",
  "isArguments isArray isArrayBuffer isArrayLike isArrayLikeObject isBoolean isBuffer isDate":
    "any",
  "isElement isEmpty isError isFinite isFunction isInteger isLength isMap isNaN isNative isNil":
    "any",
  "isNull isNumber isObject isObjectLike isPlainObject isRegExp isSafeInteger isSet isString":
    "any",
  "isSymbol isTypedArray isUndefined isWeakMap isWeakSet": "any",
  "camelCase kebabCase snakeCase lowerCase upperCase startCase capitalize deburr":
    "text",
  "lowerFirst upperFirst toLower toUpper escape unescape escapeRegExp": "text",
  "words": "text | pattern",
  "split": "text | pattern count",
  "replace": "text | pattern piece",
  "startsWith endsWith": "text piece | index",
  "pad padStart padEnd": "text | count piece",
  "repeat": "text | count",
  "trim trimStart trimEnd": "text | piece",
  "truncate": "text | options",
  "conformsTo": "object tests",
  "attempt": "fn | any any",
  "tap thru": "any fn",
  // These return functions, which are then called.
  "after before": "count fn",
  "ary spread rest": "fn | count",
  "flip negate once unary memoize": "fn",
  "bind partial partialRight": "fn | any any",
  "curry curryRight": "fn | small",
  "rearg": "fn | small small small",
  "overArgs": "fn | callback callback",
  "wrap": "any fn",
  "flow flowRight": "| fn callback fn",
  "over overEvery overSome": "| callback iteratee",
  "constant propertyOf": "data",
  "matches": "json",
  "iteratee": "| shorthand",
  "conforms": "tests",
  "matchesProperty": "path json",
  "property method": "path",
  "methodOf": "record",
  "nthArg": "| count",
};

/** What calling `name` with arguments of these kinds does. */
function trial(
  library,
  name,
  signature,
  seed,
  call = (fn, args) => fn(...args),
) {
  const { makers, among, calls } = samples(seed);
  const [needed, optional = []] = signature.split("|").map((part) =>
    part.match(/\w+/g) ?? []
  );
  const kinds = [
    ...needed,
    ...optional.slice(
      0,
      among(...optional.keys(), optional.length, optional.length),
    ),
  ];
  const args = kinds.map((kind) => makers[kind]()), given = describe(args);
  const later = [0, 1, 2].map((n) =>
    [makers.data(), makers.path(), makers.small()].slice(0, 3 - n)
  );
  const result = outcomeOf(() => {
    const result = call(library[name], args);
    if (typeof result !== "function" || args.includes(result)) return result;
    return later.map((args) => outcomeOf(() => result(...args)));
  });
  return { given, result, args: describe(args), calls: describe(calls) };
}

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
      const a = { a: makers.data() }, b = { a: samples(seed).makers.data() };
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

const LEFT_OUT = [
  "mixin",
  "noConflict",
  "runInContext",
  "template",
  "templateSettings",
];

Deno.test("the exports are lodash's, less what is left out", () => {
  const wanted = Object.keys(lodash).filter((name) => !LEFT_OUT.includes(name))
    .sort();
  assertEquals(
    Object.keys(compat).filter((name) => name !== "default"),
    wanted.filter((name) => name !== "VERSION"),
  );
  assertEquals(Object.keys(_).sort(), wanted);
  for (const name of wanted) {
    assertEquals(_[name], name === "VERSION" ? lodash.VERSION : compat[name]);
  }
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
    "bindAll bindKey chain cond debounce defer delay now omit random sample sampleSize shuffle throttle uniqueId unset";
  const covered = `${Object.keys(SIGNATURES).join(" ")} ${beside} default`
    .split(" ");
  assertEquals(
    Object.keys(compat).filter((name) => !covered.includes(name)),
    [],
  );
});
