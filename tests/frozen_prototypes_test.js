// A hardened program freezes `Object.prototype`. Assigning a key such as
// "toString" to any record then throws, so the library has to define it.
import { assert, assertEquals } from "@std/assert";
import { CAN_READ } from "./permissions.js";

/** Runs in a worker: loads the library, and reports what each function gives. */
async function callEverything(root, isFrozen) {
  if (isFrozen) {
    for (const type of [Object, Function, Array, Map, Set]) {
      Object.freeze(type.prototype);
    }
  }
  Math.random = () => 0.3;
  const tydash = await import(`${root}mod.ts`);
  const fp = await import(`${root}fp/mod.ts`);
  const keys = () => ["toString", "constructor"];
  const record = () => ({ toString: { valueOf: 1 }, constructor: "valueOf" });
  const rows = () => [{ a: "toString", valueOf: "constructor" }];
  const toKey = () => "toString";
  const calls = () => [
    ...[keys, record, rows, () => Object.entries(record())].flatMap((data) => [
      [data()],
      [data(), data()],
      [data(), "a"],
      [data(), "toString.valueOf"],
      [data(), toKey],
      [{}, data()],
    ]),
    [new Map(Object.entries(record()))],
    [{}, "toString.valueOf", toKey],
    [{ a: 1 }, { a: "toString" }],
    [{}, [{ type: "add", path: ["toString"], value: 1 }]],
    [rows(), "a", "valueOf", toKey],
    [rows(), "valueOf", { toString: toKey }],
  ];
  const outcomes = { "_.toString": tydash._.toString([1]) };
  for (const [name, fn] of Object.entries(tydash)) {
    if (/^(_+|defer|delay|now|retry|timeout)$/.test(name)) continue;
    const styles = {
      main: (args) => fn(...args),
      chain: ([data, ...args]) => tydash.chain(data)[name](...args).value(),
      fp: (args) => fp[name](...args.reverse()),
    };
    for (const [style, call] of Object.entries(styles)) {
      for (const [i, args] of calls().entries()) {
        const label = `${style} ${name}, call ${i}`;
        try {
          outcomes[label] = JSON.stringify(await call(args));
        } catch (error) {
          outcomes[label] = error.message;
        }
      }
    }
  }
  return outcomes;
}

function runInWorker(isFrozen) {
  const root = JSON.stringify(new URL("../", import.meta.url));
  const source = `postMessage(await (${callEverything})(${root}, ${isFrozen}))`;
  const url = `data:text/javascript,${encodeURIComponent(source)}`;
  const worker = new Worker(url, { type: "module" });
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
  }).finally(() => worker.terminate());
}

Deno.test("the library loads and works with the prototypes frozen", {
  ignore: !CAN_READ,
}, async () => {
  const expected = await runInWorker(false);
  const actual = await runInWorker(true);
  assert(Object.values(expected).includes('{"toString":1,"constructor":1}'));
  const differences = Object.keys(expected)
    .filter((label) => actual[label] !== expected[label])
    .map((label) => `${label}: ${actual[label]}`);
  assertEquals(differences, []);
});
