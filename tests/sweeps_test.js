// What is promised of every function. A new export is swept without being
// named here: the lists below hold only the exceptions.
import { assert, assertEquals } from "@std/assert";
import { deepStrictEqual } from "node:assert";
import * as fp from "../fp/mod.ts";
import * as tydash from "../mod.ts";
import { deepFreeze, NEED_TWO_ARGUMENTS } from "./support.js";

const { chain, cloneDeep, isEqual } = tydash;
const words = (text) => text.trim().split(/\s+/);
const except = (names, ...lists) =>
  names.filter((name) => !lists.flat().includes(name));

const NAMES = except(Object.keys(tydash), "_", "__");
const MUTATING = words(
  `
  assign assignWith bindAll deepFreeze defaults defaultsDeep fill mapValuesDeep
  merge mergeWith pop pull pullAll pullAllBy pullAllWith pullAt push remove set
  setWith shift sort splice unset unshift update updateWith
`,
);
/** Their results differ from call to call, whatever `Math.random` gives. */
const UNREPEATABLE = words("now uniqueId");
/** They start a timer when they are called. */
const TIMED = words("defer delay retry timeout");
const REPEATABLE = except(NAMES, UNREPEATABLE, TIMED);
const DATA_FUNCTIONS = REPEATABLE.filter((name) => fp[name] !== tydash[name]);

/** Those with a rest parameter in some signature. */
const VARIADIC = NAMES.filter((name) =>
  /^[^)]*\.\.\./.test(tydash[name].toString())
);

/** Registers `check` for each name, and reports all that fail at once. */
function sweep(title, names, check) {
  Deno.test(title, async () => {
    const { random } = Math, failures = [];
    Math.random = () => 0.3;
    try {
      for (const name of names) {
        try {
          await check(name, tydash[name]);
        } catch (error) {
          failures.push(`${name}: ${error.message}`);
        }
      }
    } finally {
      Math.random = random;
    }
    assert(failures.length === 0, failures.join("\n"));
  });
}

/** What `run` gives or throws, in a form that two calls can share. */
async function outcomeOf(run) {
  try {
    const value = await run();
    // A function or a chain has no parts to compare.
    return typeof value === "function" || value?.[Symbol.asyncIterator]
      ? { made: typeof value }
      : { value };
  } catch (error) {
    return { threw: error.name };
  }
}

async function assertSameOutcome(actual, expected, args) {
  const [a, b] = [await outcomeOf(actual), await outcomeOf(expected)];
  try {
    // Two calls make their errors in different places, which `assertEquals` sees.
    deepStrictEqual(a, b);
  } catch {
    const [got, wanted, given] = [a, b, args].map((value) =>
      Deno.inspect(value, { breakLength: Infinity })
    );
    throw new Error(`${got} is not ${wanted} for ${given}`);
  }
  return a;
}

const DATA = deepFreeze([
  [3, 1, 2, 1],
  [{ a: 2, b: [1] }, { a: 1, b: [2] }],
  [["a", 1], ["b", 2]],
  { a: { b: 1 }, b: [2, 1] },
  new Map([["a", 1], ["b", { a: 2 }]]),
  new Set([2, 1]),
  " ab-1 Cd a ",
  "17",
  12.345,
  null,
]);
const wrap = Object.freeze((value) => [value]);
const isSame = Object.freeze((a, b) => a === b);
const ARGUMENTS = deepFreeze([
  2,
  "a",
  "a.b",
  [1, 5],
  { a: { c: 1 } },
  wrap,
  isSame,
  undefined,
]);

/** Every list of `length` items of `pool`. */
function tuplesOf(pool, length) {
  return length === 0
    ? [[]]
    : tuplesOf(pool, length - 1).flatMap((tuple) =>
      pool.map((item) => [...tuple, item])
    );
}

/** Every call with one of `DATA` and then up to `most` of `pool`. */
function callsWith(most, pool = ARGUMENTS) {
  const tuples = tydash.range(most + 1).flatMap((length) =>
    tuplesOf(pool, length)
  );
  return DATA.flatMap((data) => tuples.map((tuple) => [data, ...tuple]));
}

const SAMPLE_CALLS = [...callsWith(1), ...callsWith(2, [1, "a", wrap])];

Deno.test("the sweeps see the whole library, and their exceptions exist", () => {
  assert(
    NAMES.length > 300 &&
      NAMES.every((name) => typeof tydash[name] === "function"),
  );
  assertEquals(
    except([
      ...MUTATING,
      ...UNREPEATABLE,
      ...TIMED,
      ...NIL_IS_A_VALUE,
      ...GIVE_NIL_BACK,
      ...NEED_TWO_ARGUMENTS,
      ...FP_ORDER.keys(),
    ], NAMES),
    [],
  );
  assert(VARIADIC.includes("union") && !VARIADIC.includes("take"));
});

/** To these nil is a value like another, or the neutral operand. */
const NIL_IS_A_VALUE = words(
  `
  applyIf applyIfNotNone castArray clone cloneDeep cloneDeepWith cloneWith
  defaultTo defaultToAny divide eq mapValuesDeep multiply tap thru
  toCamelCaseKeys toSnakeCaseKeys applyDiff deepFreeze diff mapKeysDeep omitByDeep
  redact
`,
);

/** They return their data, whatever it is. */
const GIVE_NIL_BACK = words(`
  forEach forEachRight forIn forInRight forOwn forOwnRight set setIn setWith
  update updateIn updateWith
`);

sweep(
  "nil data is empty",
  except(
    DATA_FUNCTIONS,
    NIL_IS_A_VALUE,
    NAMES.filter((name) => /^is[A-Z]/.test(name)),
  ),
  async (name, fn) => {
    for (const args of [[], ...tuplesOf(ARGUMENTS, 1), [1, wrap], [wrap, 1]]) {
      for (const nil of [null, undefined]) {
        const allowed = GIVE_NIL_BACK.includes(name) ? [{ value: nil }] : [];
        for (const empty of [[], {}, "", 0]) {
          allowed.push(await outcomeOf(() => fn(empty, ...args)));
        }
        const outcome = await outcomeOf(() => fn(nil, ...args));
        assert(
          allowed.some((other) => isEqual(other, outcome)),
          `${Deno.inspect(outcome)} for ${Deno.inspect([nil, ...args])}`,
        );
      }
    }
  },
);

sweep(
  "frozen input gives the same result, and other input is left as it was",
  except(REPEATABLE, MUTATING, "isTuple"),
  async (name, fn) => {
    for (const args of SAMPLE_CALLS) {
      // Its accumulator is there to be changed.
      if (name === "transform" && args.length > 2) continue;
      const copies = cloneDeep(args);
      await assertSameOutcome(() => fn(...args), () => fn(...copies), args);
      assertEquals(copies, args);
    }
  },
);

sweep(
  "a mutating function changes only its first argument",
  MUTATING,
  async (_name, fn) => {
    for (const [data, ...args] of callsWith(2)) {
      const copies = args.map((arg) => cloneDeep(arg));
      await outcomeOf(() => fn(cloneDeep(data), ...copies));
      assertEquals(copies, args);
    }
  },
);

sweep(
  "a callback is called with no this",
  except(DATA_FUNCTIONS, words("invoke invokeMap result")),
  async (_name, fn) => {
    const receivers = new Set();
    function callback(_value) {
      receivers.add(this);
    }
    for (const args of callsWith(2, [callback, [1, 5], "a.b"])) {
      await outcomeOf(() => fn(...cloneDeep(args)));
    }
    assertEquals(except([...receivers], [undefined]), []);
  },
);

const listArguments = Object.freeze((...args) => args);
const PROBES = [[1, 2, 3], [{ a: { b: 1 } }], ["a", 2], [[2, 1]]];

/** What `value` is or, for a function, a method `a` or a stream, what it does. */
async function behaviourOf(value, depth = 2) {
  if (value?.[Symbol.asyncIterator]) return await Array.fromAsync(value);
  if (typeof value?.a === "function") return behaviourOf(value.a, depth);
  if (typeof value !== "function") return value;
  if (depth === 0) return "a function";
  const results = [];
  for (const args of PROBES) {
    const call = async () => {
      const result = value(...cloneDeep(args));
      // A call that waits for a timer is made now.
      const flushed = value.flush?.();
      return [await behaviourOf(await result, depth - 1), await flushed];
    };
    results.push(await outcomeOf(call));
  }
  return results;
}

/** Calls for the functions that refuse every one of `SAMPLE_CALLS`. */
const OTHER_CALLS = [
  [listArguments],
  [listArguments, 2],
  [listArguments, wrap],
  [listArguments, { limit: 9, interval: 1 }],
  [[[isSame, wrap]]],
  [{ a: wrap }],
  [{ a: wrap }, "a"],
  [{ a: 1 }, { a: wrap }],
  [{ a: 1 }, (entry) => entry],
  [{ a: 1 }, [{ type: "remove", path: ["a"] }]],
  [[{ a: 1 }], "a", { rows: wrap }],
  [[{ a: 1 }], "a", "a", wrap],
  [1, wrap, TypeError],
  ["a1", /\d/, "x"],
];

sweep(
  "every function is a chain step that gives what the direct call gives",
  except(REPEATABLE, words("bind chain chainAsync toString")),
  async (name, fn) => {
    let hasGivenValue = false;
    for (const args of [...SAMPLE_CALLS, ...OTHER_CALLS]) {
      const [data, ...rest] = cloneDeep(args);
      const { threw } = await assertSameOutcome(
        async () => [
          await behaviourOf(await chain(data)[name](...rest).value()),
        ],
        async () => [await behaviourOf(await fn(...cloneDeep(args)))],
        args,
      );
      hasGivenValue ||= !threw;
    }
    assert(hasGivenValue, "it refused every call: add one to OTHER_CALLS");
  },
);

Deno.test("the functions that keep time or count are chain steps too", async () => {
  assertEquals(
    await Promise.all(
      TIMED.map((name) =>
        chain(() => name)[name](name === "timeout" ? 1000 : 1).value()
      ),
    ),
    TIMED,
  );
  assertEquals(UNREPEATABLE.map((name) => typeof chain()[name]().value()), [
    "number",
    "string",
  ]);
});

/**
 * Where each of fp's arguments goes in main's call, for the functions that do
 * not simply take the data last. 0 is the data.
 */
const FP_ORDER = new Map(
  Object.entries({
    "0 1": `
  add assign cartesianProduct concat difference divide eq gt gte interleave intersection
  diff isEqual isShallowEqual lt lte merge mergeDeep multiply slope subtract union xor zip
  zipObject zipObjectDeep hasSameElements
`,
    "2 0 1": `
  assignWith differenceBy differenceWith intersectionBy intersectionWith
  isEqualWith mergeWith unionBy unionWith xorBy xorWith zipWith
`,
    "2 1 0": "isMatchWith pullAllBy pullAllWith",
    "2 3 1 0": "fill",
    "3 1 2 0": "setWith updateWith",
  }).flatMap(([order, names]) =>
    words(names).map((name) => [name, words(order).map(Number)])
  ),
);

/** main's call, for the functions whose fp form differs by more than the order. */
const FP_MEANING = {
  __proto__: null,
  defaultToAny: (value, fallbacks) =>
    tydash.defaultToAny(value, ...fallbacks ?? []),
  splice(list, start, count, items) {
    const copy = typeof list === "string" ? list : tydash.take(list, Infinity);
    const result = tydash.splice(copy, start, count, ...items ?? []);
    return typeof list === "string" ? result : copy;
  },
  unset: (object, path) => (tydash.unset(object, path), object),
};

/** How many arguments `fn` waits for. With nil data none returns a function. */
async function arityOf(fn) {
  for (let arity = 1;; arity++) {
    const outcome = await outcomeOf(() => fn(...new Array(arity)));
    if (outcome.made !== "function") return arity;
  }
}

sweep(
  "an fp function gives what main's does, and changes nothing",
  except(DATA_FUNCTIONS, "isTuple"),
  async (name, fn) => {
    const arity = await arityOf(fp[name]);
    const order = FP_ORDER.get(name) ?? [...tydash.range(1, arity), 0];
    assertEquals(arity, order.length);
    const pool = arity > 3 ? [1, "a.b", [1, 5], wrap, undefined] : ARGUMENTS;
    let compared = 0;
    for (
      const args of callsWith(arity - 1, pool).filter((call) =>
        call.length === arity
      )
    ) {
      const given = order.map((place) => args[place]);
      // fp fixes the place of a callback, where main tells it from data by its type.
      if (
        VARIADIC.includes(name) && /(By|With)$/.test(name) && arity === 3 &&
        !isCallbackSlot(args)
      ) continue;
      if (
        name in FP_MEANING && name !== "unset" &&
        !Array.isArray(args.at(-1) ?? [])
      ) continue;
      const direct = () =>
        (FP_MEANING[name] ?? fn)(...args.map((arg) => cloneDeep(arg)));
      await assertSameOutcome(() => fp[name](...given), direct, given);
      await assertSameOutcome(
        () => given.reduce((waiting, arg) => waiting(arg), fp[name]),
        direct,
        given,
      );
      compared++;
    }
    assert(compared > 0);
    assertEquals([[...DATA[4]], [...DATA[5]]], [[["a", 1], ["b", { a: 2 }]], [
      2,
      1,
    ]]);
  },
);

function isCallbackSlot([, other, callback]) {
  return typeof other !== "function" &&
    (callback === undefined || typeof callback === "function");
}

const SPECIAL_KEYS = ["__proto__", "constructor", "prototype"];

class Victim {}

/** Every own property of the objects that special keys could lead to. */
function sharedState() {
  return [Object, Array, Function, Map, String, Number, Victim]
    .flatMap((type) => [type, type.prototype])
    .flatMap((object) => [
      Object.getPrototypeOf(object),
      ...Reflect.ownKeys(object).flatMap((key) => {
        const { value, get } = Object.getOwnPropertyDescriptor(object, key);
        return [key, value ?? get];
      }),
    ]);
}

Deno.test("the standard __proto__ accessor is there for the next sweep", () => {
  assert({}.__proto__ === Object.prototype, "run with --unstable-unsafe-proto");
});

const payloadText =
  '{"__proto__":{"x":1},"constructor":{"x":1,"prototype":{"x":1}},"prototype":{"x":1}}';
const specialArguments = () => [
  "__proto__",
  "__proto__.x",
  "constructor.prototype.x",
  "constructor.keys",
  "prototype.x",
  "a.__proto__.x",
  ["__proto__", "x"],
  [["__proto__"], "x"],
  [["__proto__", { x: 1 }]],
  ["constructor.prototype.x"],
  JSON.parse(payloadText),
  JSON.parse(`{"a":${payloadText}}`),
  { a: "__proto__" },
  new Map([["__proto__", { x: 1 }]]),
  () => "__proto__",
  // A new object at each call would be an endless tree to `flattenTree`.
  tydash.constant(["__proto__", { x: 1 }]),
];
const specialData = () => [
  { a: {} },
  [{}],
  new Victim(),
  function () {},
  JSON.parse(payloadText),
  SPECIAL_KEYS.slice(),
  [["__proto__", { x: 1 }]],
  ["__proto__.x", "constructor.prototype.x"],
];

sweep(
  "special keys change no prototype, in the direct, chain and fp forms",
  except(NAMES, TIMED),
  async (name, fn) => {
    const before = sharedState();
    const arity = fp[name] === fn ? 0 : await arityOf(fp[name]);
    const forms = [
      fn,
      (data, ...args) => chain(data)[name](...args).value(),
      (...args) =>
        fp[name](
          ...(FP_ORDER.get(name) ?? [...tydash.range(1, arity || 1), 0]).map((
            place,
          ) => args[place]),
        ),
    ];
    const given = specialArguments();
    for (const form of forms) {
      for (const arg of given) {
        for (const rest of [[], [() => ({ x: 1 })]]) {
          for (const data of specialData()) {
            const prototype = Object.getPrototypeOf(data);
            const own = data.prototype && typeof data === "function"
              ? data.prototype
              : {};
            const { value } = await outcomeOf(() => form(data, arg, ...rest));
            assert(
              Object.getPrototypeOf(data) === prototype && !("x" in own),
              "the data's prototype changed",
            );
            assert(
              !Object.hasOwn(Object.getPrototypeOf(Object(value)) ?? {}, "x"),
              "the result has a new prototype",
            );
          }
        }
      }
    }
    const after = sharedState();
    assert(
      after.length === before.length &&
        after.every((item, i) => Object.is(item, before[i])),
      "a shared object changed",
    );
  },
);

const BAD_ARGUMENTS = [true, -1, "x", [1, 2, 3], {}, function () {}, undefined];

sweep(
  "an error for a bad argument names the function",
  except(NAMES, TIMED),
  async (name, fn) => {
    for (
      const args of [
        ...tuplesOf(BAD_ARGUMENTS, 1),
        ...tuplesOf(BAD_ARGUMENTS, 2),
        ...tuplesOf(BAD_ARGUMENTS, 3),
      ]
    ) {
      try {
        await fn(...cloneDeep(args));
      } catch (error) {
        const place = `${error} for ${Deno.inspect(args)}`;
        assert(
          error instanceof TypeError || error instanceof RangeError,
          place,
        );
        assert(error.message.startsWith(`${name}: `), place);
      }
    }
  },
);

sweep(
  "a function that starts a timer names itself when it refuses",
  TIMED,
  (name, fn) => {
    try {
      fn("soon", "later");
    } catch (error) {
      return assert(
        error instanceof TypeError && error.message.startsWith(`${name}: `),
        error.message,
      );
    }
    throw new Error("nothing was thrown");
  },
);
