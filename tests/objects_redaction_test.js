import { assert, assertEquals, assertThrows } from "@std/assert";
import { Writable } from "node:stream";
import { inspect } from "node:util";
import { get, redact } from "../mod.ts";
import { CAN_LISTEN, CAN_READ_ENV } from "./permissions.js";
import { fc, property } from "./property.js";
import { callsTo, nested } from "./support.js";
import { Amount, marked, Place, Row } from "./value_classes.js";

const MASK = "[redacted]";
const SECRET = "hunter2";

/** All that the usual loggers show of `value`, at full depth. */
function printed(value) {
  return [
    Deno.inspect(value, { depth: Infinity, strAbbreviateSize: Infinity }),
    inspect(value, { depth: null, maxStringLength: null }),
    JSON.stringify(value),
  ].join("\n");
}

class Sealed {
  #fields;
  constructor(fields) {
    this.#fields = fields;
  }
  toJSON() {
    return this.#fields;
  }
}

class Inspected {
  kind = "inspected";
  #fields;
  constructor(fields) {
    this.#fields = fields;
  }
  [inspect.custom]() {
    return this.#fields;
  }
}

class SealedError extends Error {
  #fields;
  constructor(fields) {
    super("sealed");
    this.#fields = fields;
  }
  get name() {
    return this.#fields ? "SealedError" : "Error";
  }
  toJSON() {
    return this.#fields;
  }
}

class Pairs extends Map {
  toJSON() {
    return [...this];
  }
}

/** The ways to hold the entries of a record, under their keys. */
const KEYED = [
  (fields) => fields,
  (fields) => Object.assign(Object.create(null), fields),
  (fields) => new Place(fields),
  (fields) => new Row(fields),
  (fields) => new Sealed(fields),
  (fields) => new Inspected(fields),
  (fields) => new SealedError(fields),
  (fields) => new Map(Object.entries(fields)),
  (fields) => new Pairs(Object.entries(fields)),
  (fields) => Object.assign(new TypeError("failed"), fields),
  (fields) => Object.assign(new Error("failed"), { toJSON: () => fields }),
  (fields) => Object.assign(() => {}, fields),
  (fields) => ({ toJSON: () => fields }),
  (fields) => ({ [inspect.custom]: () => fields }),
  function selfReturning(fields) {
    const place = new Place({ ...fields, toJSON: () => place });
    return place;
  },
];

/** The ways to hold entries of text. */
const TEXTUAL = [
  (fields) => new Headers(fields),
  (fields) => new URLSearchParams(fields),
  (fields) => new URL(`https://example.com/?${new URLSearchParams(fields)}`),
  (fields) => new Request("https://example.com/", { headers: fields }),
  function toFormData(fields) {
    const form = new FormData();
    for (const entry of Object.entries(fields)) form.append(...entry);
    return form;
  },
];

/** The ways to hold a value. */
const WRAPPERS = [
  ...KEYED.map((hold) => (value) => hold({ value })),
  (value) => [1, value],
  (value) => new Set([value]),
  (value) => new Map([[value, 1]]),
  (value) => ({ [Symbol("hidden")]: value }),
  (value) => new Error("outer", { cause: value }),
  (value) => new AggregateError([value], "many"),
  (value) => Promise.resolve(value),
  (value) => marked(value),
];

property(
  "no secret survives redact() in what JSON.stringify or console.log shows",
  [
    fc.constantFrom(...KEYED, ...TEXTUAL),
    fc.array(fc.constantFrom(...WRAPPERS), { maxLength: 5 }),
    fc.constantFrom("apiKey", "API_KEY", "api-key"),
    fc.constantFrom(
      "apiKey",
      /^api.?key$/gi,
      (_value, key) => /^api/i.test(key),
    ),
  ],
  (hold, wrappers, key, names) => {
    const value = wrappers.reduce(
      (inner, wrap) => wrap(inner),
      hold({ page: "2", [key]: SECRET }),
    );
    const before = printed(value);
    const shown = printed(redact(value, names));
    assert(!shown.includes(SECRET), shown);
    assertEquals(printed(value), before);
  },
);

Deno.test("every holder shows its secret before redact(), and none does after", () => {
  for (const hold of [...KEYED, ...TEXTUAL]) {
    const value = { card: hold({ number: SECRET }) };
    assert(printed(value).includes(SECRET), `${hold}`);
    assert(!printed(redact(value, "number")).includes(SECRET), `${hold}`);
  }
});

Deno.test("redact() matches whole keys, and gives a callback the value and the key", () => {
  const given = { PIN: 1, pins: 2, note: "pin=3", list: ["pin"] };
  assertEquals(redact(given, ["pin", "0"], null), { ...given, PIN: null });
  assertEquals(callsTo((fn) => redact([{ a: 1 }], fn)), [[1, "a"]]);
  assertThrows(() => redact({}, ["pin", 1]), TypeError, "redact: names must");
});

Deno.test("redact() follows a name with dots through lists, holders and shared parts", () => {
  const card = new Place({ number: 1, issuer: { number: 2 } });
  const copy = redact(
    { other: card, "order.card": [[card]], number: 3 },
    "order.card.number",
  );
  assertEquals(copy.other, new Place({ number: MASK, issuer: { number: 2 } }));
  assert(copy["order.card"][0][0] === copy.other);
  assertEquals([copy.number, card.number], [3, 1]);
  const sent = { headers: new Headers({ Cookie: "c" }) };
  assertEquals(redact(sent, "headers.cookie").headers.get("cookie"), MASK);
});

Deno.test("redact() keeps an Error's class, message, stack and form in JSON", () => {
  const error = Object.assign(new SealedError({ pin: 1, id: 2 }), { pin: 1 });
  const copy = redact(error, "pin");
  assert(copy instanceof SealedError);
  assertEquals(copy.name, "SealedError");
  assertEquals([copy.message, copy.stack, copy.pin], [
    "sealed",
    error.stack,
    MASK,
  ]);
  assertEquals(JSON.parse(JSON.stringify(copy)), { pin: MASK, id: 2 });
});

Deno.test("redact() masks a URL's password, and leaves a harmless query as it is", () => {
  const url = new URL("postgres://ana:pw@db/shop?q=a%20b");
  assertEquals(redact(url, [], "x").href, "postgres://ana:x@db/shop?q=a%20b");
  assertEquals(url.password, "pw");
});

Deno.test("redact() takes a mask that Headers refuse", () => {
  assertEquals(redact(new Headers({ a: "1" }), "a", "•••").get("a"), "***");
});

Deno.test("redact() masks the raw text in a stream of Node", () => {
  const request = Object.assign(new Writable(), {
    method: "GET",
    path: `/?key=${SECRET}`,
    rawHeaders: ["Cookie", SECRET],
    _header: `Cookie: ${SECRET}\r\n`,
  });
  const copy = redact(request, "cookie");
  assert(!printed(copy).includes(SECRET));
  assertEquals(copy.method, "GET");
});

Deno.test("redact() shares what has no secret and no entries to print", () => {
  const values = [
    new Date(1),
    new Amount(5),
    Uint8Array.of(1),
    new Place({ a: 1 }),
    get,
  ];
  assert(redact(values, "characters").every((value, i) => value === values[i]));
  assertEquals(redact([new Place({ job: Promise.resolve() })], "a"), [
    new Place({ job: "[object Promise]" }),
  ]);
});

Deno.test("redact() takes cycles through toJSON, __proto__ and 100,000 levels", () => {
  const row = new Row(JSON.parse('{"__proto__":{"pin":1}}'));
  row.columns.self = row;
  const copy = redact(row, "pin");
  assert(copy.self === copy);
  assertEquals(Object.entries(copy)[0], ["__proto__", { pin: MASK }]);

  const path = Array(100_000).fill("next");
  const deep = nested(path.length, (next) => new Place({ next }), { pin: 1 });
  assertEquals(get(redact(deep, "next.pin"), path), { pin: MASK });
});

Deno.test("redact() leaves no secret in a real axios error", {
  ignore: !CAN_LISTEN || !CAN_READ_ENV,
}, async () => {
  const { default: axios } = await import("axios");
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => Response.json({ token: SECRET }, { status: 401 }),
  );
  const url = `http://127.0.0.1:${server.addr.port}/login`;
  const error = await axios.post(url, { password: SECRET }, {
    headers: { Authorization: `Bearer ${SECRET}`, Connection: "close" },
    params: { token: SECRET },
    proxy: false,
  }).catch((thrown) => thrown);
  const copy = redact(error, ["authorization", "token", "config.data"]);
  assert(printed(error).includes(SECRET));
  assert(!printed(copy).includes(SECRET));
  assert(copy instanceof axios.AxiosError);
  assertEquals([copy.message, copy.response.status], [error.message, 401]);
});
