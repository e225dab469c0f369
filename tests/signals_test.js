// What every function that takes a signal does with it.
import { assert, assertEquals } from "@std/assert";
import {
  batchAsync,
  chainAsync,
  debounce,
  debounceAsync,
  debounceBy,
  delay,
  limitAsync,
  mapAsync,
  mapValuesAsync,
  rateLimitAsync,
  retry,
  throttle,
  timeout,
} from "../mod.ts";
import { feed, idle, never } from "./async_support.js";
import { fakeClock, listenerCount, raise, settled } from "./fake_time.js";

function callTwice(fn) {
  fn();
  return fn();
}

/** Each starts a wait of more than 5 ms, and returns its promise. */
const PROMISES = [
  (signal) => delay(50, { signal }),
  (signal) => timeout(never, 50, { signal }),
  (signal) => retry(raise, { signal }),
  (signal) => debounceAsync(idle, 50, { signal })(),
  (signal) => mapAsync([1], never, { signal }),
  (signal) =>
    mapAsync([1, 2], (_n, _i, _all, context) => delay(50, context), {
      signal,
      concurrency: 1,
    }),
  (signal) => mapValuesAsync({ key: never() }, null, { signal }),
  (signal) => callTwice(limitAsync(never, { concurrency: 1, signal })),
  (signal) =>
    callTwice(rateLimitAsync(idle, { limit: 1, interval: 50, signal })),
  (signal) => batchAsync(idle, { wait: 50, signal })(),
  (signal) => chainAsync(feed(never), { signal }).value(),
  (signal) =>
    chainAsync(feed(never), { signal })[Symbol.asyncIterator]().next(),
];

/** Each starts a wait that has no promise. */
const DEBOUNCES = [
  (signal) => debounce(raise, 50, { signal })(),
  (signal) => throttle(raise, 50, { leading: false, signal })(),
  (signal) => debounceBy(raise, null, 50, { signal })(),
];

const reasonsOf = (promises) =>
  Promise.all(promises.map((promise) => promise.catch((error) => error)));

Deno.test("waits of every kind share one listener, and an abort ends them all", async () => {
  using clock = fakeClock();
  const controller = new AbortController();
  const { signal } = controller;
  const brief = delay(5, { signal });
  const promises = [...PROMISES, ...PROMISES].map((start) => start(signal));
  for (const start of DEBOUNCES) start(signal);
  await clock.outcome(brief);
  assertEquals(listenerCount(signal), 1);

  controller.abort(null);
  assertEquals([clock.timers, listenerCount(signal)], [0, 0]);
  assertEquals(await reasonsOf(promises), promises.map(() => null));
});

Deno.test("a signal is listened to again after its last wait has ended", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  await delay(0, { signal });
  const second = delay(60_000, { signal });
  controller.abort("left");
  assertEquals(await second.catch(String), "left");
});

/** For `using`: the globals of React Native, whose signals only have `aborted`. */
function withoutReasons() {
  const originals = { AbortController, DOMException };
  delete globalThis.DOMException;
  globalThis.AbortController = class {
    signal = Object.assign(new EventTarget(), { aborted: false });
    abort() {
      if (this.signal.aborted) return;
      this.signal.aborted = true;
      this.signal.dispatchEvent(new Event("abort"));
    }
  };
  return { [Symbol.dispose]: () => Object.assign(globalThis, originals) };
}

Deno.test("nothing needs DOMException, reason or throwIfAborted", async () => {
  using clock = fakeClock();
  using _globals = withoutReasons();
  const controller = new AbortController();
  const { signal } = controller;
  const second = ({ attempt }) => attempt === 1 ? raise("busy") : attempt;
  assertEquals(await clock.outcome(retry(second, { delay: 1, signal })), {
    at: 1,
    value: 2,
  });
  const { error } = await clock.outcome(timeout(never, 1));
  assertEquals(error.name, "TimeoutError");

  const during = PROMISES.map((start) => start(signal));
  await settled();
  controller.abort();
  const afterwards = PROMISES.map((start) => start(signal));
  const delayed = delay(idle, 50);
  delayed.cancel();
  const search = debounceAsync(idle, 50);
  const searched = search();
  search.cancel();
  for (
    const reason of await reasonsOf([
      ...during,
      ...afterwards,
      delayed,
      searched,
    ])
  ) {
    assert(reason instanceof Error);
    assertEquals(reason.name, "AbortError");
  }
  assertEquals(clock.timers, 0);
});
