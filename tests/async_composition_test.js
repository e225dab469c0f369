import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { assertSpyCalls, spy } from "@std/testing/mock";
import { flowAsync, pipeAsync } from "../mod.ts";
import { afterJobs, idle } from "./async_support.js";
import { raise } from "./fake_time.js";
import { asyncProperty, fc } from "./property.js";

asyncProperty("pipeAsync and flowAsync agree with a fold", [
  fc.nat(9),
  fc.array(fc.tuple(fc.nat(9), fc.boolean())),
], async (start, plan) => {
  const steps = plan.map(([n, isAsync]) => (x) => {
    const result = (x * 3 + n) % 1000;
    return isAsync ? afterJobs(n, result) : result;
  });
  const expected = plan.reduce((x, [n]) => (x * 3 + n) % 1000, start);
  assertEquals(await pipeAsync(afterJobs(2, start), ...steps), expected);
  assertEquals(await pipeAsync(start, steps), expected);
  assertEquals(await flowAsync(steps)(start), expected);
});

Deno.test("flowAsync() calls its first function at once, and passes on its this", async () => {
  const promise = Promise.resolve(1);
  const first = spy(() => afterJobs(1, "first"));
  const result = flowAsync(first, function (...args) {
    return [this, args];
  }).call("self", promise, 2);
  assert(first.calls[0].args[0] === promise);
  assertEquals(await result, ["self", ["first"]]);
});

Deno.test("a throw in pipeAsync() or flowAsync() rejects, and ends the run", async () => {
  const later = spy();
  await assertRejects(() => pipeAsync(new URIError(), raise, later), URIError);
  await assertRejects(() => flowAsync(raise, later)(new URIError()), URIError);
  assertSpyCalls(later, 0);
});

Deno.test("pipeAsync() and flowAsync() refuse a non-function at the call", () => {
  assertThrows(
    () => pipeAsync(1, "id"),
    TypeError,
    "pipeAsync: each of fns must",
  );
  assertThrows(
    () => flowAsync([idle, null]),
    TypeError,
    "flowAsync: each of fns must",
  );
});
