// Sources and callbacks for the tests of the async functions.
import { delay } from "../mod.ts";
import { raise } from "./fake_time.js";
import { fc } from "./property.js";

export const idle = () => {};
export const never = () => new Promise(idle);
export const after = (ms, value) => delay(() => value, ms);
export const failAfter = (ms, error) => delay(raise, ms, error);

/** An async source whose reads give `answer(1)`, `answer(2)`… It counts its use. */
export function feed(answer = (n) => n, onClose = idle) {
  const source = {
    reads: 0,
    closes: 0,
    [Symbol.asyncIterator]: () => source,
    async next() {
      source.reads++;
      return { value: await answer(source.reads) };
    },
    async return() {
      source.closes++;
      await onClose();
      return { done: true };
    },
  };
  return source;
}

/** Resolves to `value` after so many promise jobs. */
export async function afterJobs(jobs, value) {
  for (let i = 0; i < jobs; i++) await undefined;
  return value;
}

export const jobLists = fc.array(fc.nat(12), { maxLength: 30 });
export const limits = fc.constantFrom(1, 2, 3, 7, Infinity);

/** Starts a server on this machine, for `await using`. It has a `url`. */
export function serve(handler) {
  const options = { hostname: "127.0.0.1", port: 0, onListen: idle };
  const server = Deno.serve(options, handler);
  return Object.assign(server, { url: `http://127.0.0.1:${server.addr.port}` });
}
