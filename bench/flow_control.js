// What a call costs when it is pooled, queued, rate-limited or batched, and the work is
// instant. Each row is beside the package that does only that.
import DataLoader from "dataloader";
import pMap from "p-map";
import PQueue from "p-queue";
import pThrottle from "p-throttle";
import * as tydash from "../mod.ts";
import { readings } from "./data.js";

const CALLS = 400;
const inputs = () => [[readings(CALLS)]];

const double = (n) => Promise.resolve(n * 2);
const doubleAll = (list) => Promise.resolve(list.map((n) => n * 2));

/** A job that makes a function, calls it with each value, and awaits all calls. */
const callAll = (create) => (values) => {
  const fn = create();
  return Promise.all(values.map((value) => fn(value)));
};

// No call has to wait, or the row would time the interval and not the library.
const rate = { limit: CALLS, interval: 60_000 };

// The last batch is full too, so that no timer is waited for.
const batching = (size) => ({
  name: `batchAsync ${CALLS} calls, ${size} to a batch, beside DataLoader`,
  inputs,
  isAsync: true,
  tydash: callAll(() => tydash.batchAsync(doubleAll, { maxSize: size })),
  other: callAll(() => {
    // Without its cache, it does the same job.
    const options = { cache: false, maxBatchSize: size };
    const loader = new DataLoader(doubleAll, options);
    return (value) => loader.load(value);
  }),
});

export const rows = [
  {
    name: `mapAsync ${CALLS} calls, 6 at a time, beside p-map`,
    inputs: () => [[readings(CALLS), double, { concurrency: 6 }]],
    isAsync: true,
    tydash: tydash.mapAsync,
    other: pMap,
  },
  {
    name: `limitAsync ${CALLS} calls, 6 at a time, beside p-queue`,
    inputs,
    isAsync: true,
    tydash: callAll(() => tydash.limitAsync(double, 6)),
    other: callAll(() => {
      const queue = new PQueue({ concurrency: 6 });
      return (value) => queue.add(() => double(value));
    }),
  },
  {
    name: `rateLimitAsync ${CALLS} calls, beside p-throttle`,
    inputs,
    isAsync: true,
    tydash: callAll(() => tydash.rateLimitAsync(double, rate)),
    other: callAll(() => pThrottle(rate)(double)),
  },
  batching(10),
  batching(100),
  batching(CALLS),
];
