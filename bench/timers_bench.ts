// What a burst of calls costs. The wait is never over, so no timer fires.
import * as toolkit from "es-toolkit";
import lodash from "lodash-es";
import * as remeda from "remeda";
import * as tydash from "../mod.ts";
import { readings } from "./data.ts";
import { register, type Row } from "./row.ts";

const WAIT = 60_000;

/** A job that wraps a function, calls it with each value, and lists what got through. */
const burst = (wrap) => (values) => {
  const seen = [];
  const wrapped = wrap((value) => seen.push(value));
  for (const value of values) wrapped(value);
  wrapped.cancel();
  return seen;
};

/** remeda's one timer function, set to pass on the latest argument. */
function funnel(fn, timing) {
  const { call, cancel } = remeda.funnel(fn, {
    ...timing,
    reducer: (_, value) => value,
  });
  return Object.assign(call, { cancel });
}

export const rows: Row[] = [{
  name: "debounce 250 calls",
  inputs: () => [[readings(250)]],
  tydash: burst((fn) => tydash.debounce(fn, WAIT)),
  lodash: burst((fn) => lodash.debounce(fn, WAIT)),
  "es-toolkit": burst((fn) => toolkit.debounce(fn, WAIT)),
  remeda: burst((fn) => funnel(fn, { minQuietPeriodMs: WAIT })),
}, {
  name: "throttle 250 calls",
  inputs: () => [[readings(250)]],
  tydash: burst((fn) => tydash.throttle(fn, WAIT)),
  lodash: burst((fn) => lodash.throttle(fn, WAIT)),
  "es-toolkit": burst((fn) => toolkit.throttle(fn, WAIT)),
  remeda: burst((fn) => funnel(fn, { minGapMs: WAIT, triggerAt: "both" })),
}];

await register(import.meta.url, rows);
