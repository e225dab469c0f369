// Seeded arguments. Two sources with one seed give equal values that share
// nothing, so each library may change its own.

const SYMBOL = Symbol("key");
const SHARED_FUNCTION = (x) => x;

class Point {
  constructor(a, b) {
    Object.assign(this, { a, b });
  }
}

class Labelled extends Point {}
Labelled.prototype[Symbol.toStringTag] = "Labelled";

function argumentsOf() {
  return arguments;
}

// deno-fmt-ignore
const PIECES = [
  "foo", "Bar", "XML", "a", "I", " ", "  ", "-", "_", ".", ",", "\n", "1", "42",
  "1st", "13th", "22ND", "4TH", "don't", "WE’LL", "é", "Éa", "ß", "e\u0301", "×",
  "ș", "привет", "Мир", "你好", "😀", "👍🏽", "🏽", "🇩🇪", "👨‍👩‍👧", "❤️", "✂", "\ud83d",
  "&", "<b>", "&amp;", "&#39;", "&#96;", "`", '"', "$&", "\\", "(", "\u2003",
];

// deno-fmt-ignore
const PATHS = [
  "a", "b", "c", "a.b", "a.a", "b.c.a", "a[0]", "a.0", "[0]", "[1].a", "a[1][0]",
  "a['b']", 'b["a.b"]', "a[b]", "a[-1]", "a[]", "a..b", ".a", "a.", "", "a[0", "a]",
  "a\\.b", "a[1.5]", 0, 1, -0, -1, "1", null, undefined,
];

/** Returns makers of each kind of argument, and the log of their callbacks' calls. */
export function samples(seed) {
  const calls = [];
  const below = (n) => {
    seed = Math.imul(seed ^ (seed >>> 15), 0x2c1b3c6d) + 0x9e3779b9 | 0;
    return Math.floor(
      (Math.imul(seed ^ (seed >>> 13), 0x297a2d39) >>> 0) / 2 ** 32 * n,
    );
  };
  const among = (...values) => values[below(values.length)];
  const either = (...makers) => among(...makers)();
  const several = (make, most = 5) =>
    Array.from({ length: below(most + 1) }, () => make());
  const logged = (answer) =>
    function (...args) {
      calls.push(args);
      return answer.apply(this, args);
    };

  const small = () => below(4);
  const nil = () => among(null, undefined);
  const primitive = () =>
    either(
      small,
      small,
      () =>
        among("a", "b", "1", "", true, false, null, undefined, NaN, -0, 1.5),
    );
  const key = () => among("a", "b", "c", "a", "b", "a.b", "0");
  const fields = (depth) =>
    Object.fromEntries(several(() => [key(), value(depth - 1)], 3));
  const exotic = (depth) =>
    either(
      () => new Date(small()),
      () => among(/a/, /a/gi),
      () => new Error(among("a", "b")),
      () => new Map(several(() => [primitive(), value(depth - 1)], 2)),
      () => new Set(several(() => value(depth - 1), 2)),
      () => new Point(primitive(), value(depth - 1)),
      () => new Labelled(small(), small()),
      () => Object(among(1, true, NaN)),
      () => new Uint8Array(several(small, 2)).buffer,
      () => new DataView(new Uint8Array(several(small, 2)).buffer),
      () => ({ ...fields(depth), [SYMBOL]: small() }),
    );
  function value(depth = 2) {
    if (depth <= 0) return primitive();
    const list = () => several(() => value(depth - 1), 3);
    const record = () => fields(depth);
    return either(primitive, list, record, record, list, () => exotic(depth));
  }
  const json = (depth) => JSON.parse(JSON.stringify([value(depth)]))[0];
  const row = () => ({
    a: primitive(),
    b: either(small, () => ({ c: small() }), () => several(small, 3)),
  });
  const array = () =>
    several(
      among(small, small, primitive, row, row, () => value()),
      among(3, 6, 24),
    );
  const arrayLike = () =>
    either(
      () => argumentsOf(...array()),
      () => ((list) => ({ ...list, length: list.length }))(array()),
      () => new Uint8Array(several(small)),
    );
  const sparse = () => Object.assign(array(), { [below(9)]: small() });
  const list = () =>
    either(
      array,
      array,
      array,
      array,
      arrayLike,
      sparse,
      () => among("abca", "", "a😀", null, undefined, 3, {}, new Set([1])),
    );
  const record = () => fields(3);
  const heir = () =>
    Object.assign(Object.create({ c: small(), d: small() }), fields(2));
  const object = () =>
    either(record, record, record, heir, () => exotic(2), array, sparse, nil);
  const text = () => several(() => among(...PIECES), 6).join("");
  const number = () =>
    either(
      small,
      () => below(12) - 6,
      () => (below(2e5) - 1e5) / 1000,
      () => among(0.1, 0.5, -0, 1.005, 1e21, 1e-7, NaN, Infinity, -Infinity),
    );
  const path = () =>
    either(
      () => among(...PATHS),
      key,
      () => several(() => among("a", "b", 0, "1", "a.b"), 3),
    );
  const callback = () =>
    logged(
      among(
        (x) => x,
        (x) => x > 1,
        (x) => typeof x,
        (x) => x?.a,
        (x) => [x, [x]],
        (_x, i) => i !== 2,
        () => undefined,
      ),
    );
  const shorthand = () =>
    either(
      nil,
      key,
      () => among("b.c", "b[0]", 0),
      () => [path(), json(1)],
      () => ({ a: primitive() }),
      () => ({
        b: either(() => several(small, 2), () => ({ c: small() }), () => ({})),
      }),
    );
  const loose = () =>
    either(
      number,
      () =>
        among(
          "2",
          " 3 ",
          "-1",
          "0x1f",
          "0b11",
          "-0x1",
          "1e2",
          "x",
          "",
          null,
          undefined,
          true,
          [],
          [2],
          {},
          new Date(2),
          Object(2),
        ),
    );

  return {
    calls,
    among,
    makers: {
      any: () =>
        either(
          () => value(),
          () => value(),
          list,
          object,
          loose,
          text,
          () =>
            among(
              SYMBOL,
              Object(SYMBOL),
              Object("ab"),
              SHARED_FUNCTION,
              Math.max,
              new WeakMap(),
              new WeakSet(),
              Promise.resolve(),
              Point.prototype,
              Object.assign(Object.create(null), record()),
            ),
        ),
      array,
      arrays: () =>
        several(() => either(array, array, array, arrayLike, nil), 3),
      callback,
      collection: () => either(list, list, object),
      comparator: () =>
        among(
          (a, b) => typeof a === typeof b,
          (a, b) => a === b,
          (a, b) => a?.a > b?.a,
          undefined,
        ),
      count: () =>
        either(
          small,
          () => below(16) - 8,
          () => among("2", 1.7, -0.5, null, undefined, NaN, "x", true),
        ),
      customizer: () =>
        among(
          (a, b) => typeof a === "number" ? a === b || a + 1 : undefined,
          (a) => Array.isArray(a) ? null : undefined,
          () => undefined,
          undefined,
        ),
      data: () => value(3),
      fn: () => logged((...args) => args),
      index: () =>
        either(
          small,
          () => below(16) - 8,
          () => among("2", 1.7, null, undefined, NaN, Infinity, -Infinity),
        ),
      iteratee: () => either(callback, shorthand),
      keyOf: () =>
        either(
          () => among((x) => typeof x, (x) => x?.a, (x) => x === 1),
          shorthand,
        ),
      json: () => json(3),
      keys: () => several(key),
      list,
      loose,
      mutable: () =>
        either(
          array,
          array,
          array,
          sparse,
          nil,
          () => ((list) => ({ ...list, length: list.length }))(array()),
        ),
      number,
      numbers: () =>
        either(
          () => several(number),
          () => several(primitive),
          () => several(row),
          nil,
        ),
      object,
      options: () =>
        Object.fromEntries(
          several(() =>
            either(
              () => ["length", below(14)],
              () => ["omission", among("", "…", "😀", " [..]")],
              () => ["separator", among(" ", "", "-", /[ ,]+/, /A/i, /o/g)],
            ), 3),
        ),
      order: () =>
        either(
          () => among("asc", "desc", undefined),
          () => several(() => among("asc", "desc", ["desc"], true, false), 2),
        ),
      pairs: () => either(() => several(() => [key(), value(1)]), nil),
      path,
      paths: () => either(path, () => several(path, 3)),
      pattern: () =>
        among(undefined, "", " ", "-", "foo", /[a-z]/, /\w+/g, /(o)/, 1, null),
      piece: () =>
        either(
          () => among(...PIECES),
          () => among(...PIECES) + among(...PIECES),
          () => among("", null, undefined, 1),
        ),
      primitive,
      record: () => either(record, record, record, heir, array, nil),
      shorthand,
      small,
      sorted: () => [
        ...several(small, 8).sort(),
        ...among([], [], [null, undefined, NaN]),
      ],
      sortKeys: () =>
        either(
          callback,
          shorthand,
          () => several(() => either(key, callback, () => ["b", "c"]), 2),
        ),
      tests: () =>
        Object.fromEntries(
          several(() => [
            key(),
            among((x) => x > 0, (x) => x == null, () => true),
          ], 2),
        ),
      text: () =>
        either(
          text,
          text,
          text,
          text,
          () =>
            among(null, undefined, 12, -0, ["a", ["b", null]], Object("ab")),
        ),
      updater: () => among((x) => [x], () => undefined, undefined),
    },
  };
}
