// What a call costs when it is rate-limited or batched, and the work is instant.
import DataLoader from "dataloader";
import pThrottle from "p-throttle";
import * as tydash from "../mod.ts";
import { readings } from "./data.ts";
import { register, type Row } from "./row.ts";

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
const batching = (size): Row => ({
  name: `batchAsync ${CALLS} calls, ${size} to a batch`,
  inputs,
  isAsync: true,
  tydash: callAll(() => tydash.batchAsync(doubleAll, { maxSize: size })),
  dataloader: callAll(() => {
    // Without its cache, it does the same job.
    const options = { cache: false, maxBatchSize: size };
    const loader = new DataLoader(doubleAll, options);
    return (value) => loader.load(value);
  }),
});

export const rows: Row[] = [
  {
    name: `rateLimitAsync ${CALLS} calls`,
    inputs,
    isAsync: true,
    tydash: callAll(() => tydash.rateLimitAsync(double, rate)),
    "p-throttle": callAll(() => pThrottle(rate)(double)),
  },
  batching(10),
  batching(100),
  batching(CALLS),
];

await register(import.meta.url, rows);
