// Sources of unknown size: endless ones, and the ReadableStreams of any runtime.
import { assertEquals, assertRejects } from "@std/assert";
import {
  chainAsync,
  filterAsync,
  forEachAsync,
  mapAsync,
  range,
} from "../mod.ts";
import { feed, idle, never } from "./async_support.js";
import { fakeClock, raise, settled } from "./fake_time.js";

/** A stream as in Safari. */
function withoutIterator(stream) {
  return Object.assign(stream, {
    [Symbol.asyncIterator]: undefined,
    values: undefined,
  });
}

Deno.test("1,024 callbacks run at once on a source of unknown size", async () => {
  async function startedOn(run, source) {
    const controller = new AbortController();
    let started = 0;
    run(source, () => {
      started++;
      return never();
    }, controller);
    for (let i = 0; i < 40; i++) await settled();
    controller.abort();
    return started;
  }
  using _clock = fakeClock();
  for (const run of [mapAsync, filterAsync, forEachAsync]) {
    assertEquals(await startedOn(run, feed()), 1024);
    assertEquals(await startedOn(run, range(1100).values()), 1024);
    assertEquals(await startedOn(run, new Set(range(1100))), 1100);
  }
});

Deno.test("a timer can abort a run on an endless source that is always ready", async () => {
  const runs = [
    (source, signal) => forEachAsync(source, idle, { signal }),
    (source, signal) =>
      filterAsync(source, () => Promise.resolve(), { signal }),
    (source, signal) => chainAsync(source, { signal }).forEach(idle),
    (source, signal) => chainAsync([source], { signal }).flatMap().find(idle),
    (source, signal) =>
      chainAsync(source, { signal }).filter(idle, { concurrency: 3 })
        [Symbol.asyncIterator]().next(),
  ];
  for (const run of runs) {
    const controller = new AbortController();
    setTimeout(() => controller.abort(new URIError()));
    const source = feed((n) => n < 1e7 ? n : raise(new Error("Never aborted")));
    await assertRejects(() => run(source, controller.signal), URIError);
    await settled();
    assertEquals(source.closes, 1);
  }
});

Deno.test("a run goes on after a break, and loses no element", async () => {
  using clock = fakeClock();
  const { signal } = new AbortController();
  const slowly = (n) => {
    clock.busy++;
    return n;
  };
  const numbers = range(3000);
  const runs = Promise.all([
    mapAsync(numbers.values(), slowly, { signal }),
    chainAsync(numbers, { signal }).map(slowly, { concurrency: 3 }).value(),
  ]);
  assertEquals((await clock.outcome(runs)).value, [numbers, numbers]);
  assertEquals(clock.timers, 0);
});

Deno.test("a ReadableStream is read with or without an iterator, and unlocked", async () => {
  for (const adapt of [withoutIterator, (stream) => stream]) {
    const streams = range(3).map(() => adapt(ReadableStream.from([1, 2])));
    const broken = adapt(
      new ReadableStream({ pull: () => raise(new URIError()) }),
    );
    assertEquals(await mapAsync(streams[0], String), ["1", "2"]);
    assertEquals(await chainAsync(streams[1]).take(1).value(), [1]);
    assertEquals(await chainAsync([streams[2]]).flatMap().value(), [1, 2]);
    await assertRejects(() => forEachAsync(broken, idle), URIError);
    assertEquals([...streams, broken].filter(({ locked }) => locked), []);
  }
});

Deno.test("an abort cancels a silent ReadableStream at once", async () => {
  let cancels = 0;
  const stream = new ReadableStream({ cancel: () => void cancels++ });
  const controller = new AbortController();
  forEachAsync(stream, idle, controller);
  await settled();
  controller.abort();
  await settled();
  assertEquals([cancels, stream.locked], [1, false]);
});

Deno.test("a ReadableStream with an iterator of its own is read through that", async () => {
  const parsed = Object.assign(new ReadableStream(), {
    async *[Symbol.asyncIterator]() {
      yield "event";
    },
  });
  assertEquals(await mapAsync(parsed), ["event"]);
});
