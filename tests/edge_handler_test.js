import { assertEquals, assertRejects } from "@std/assert";
import { createHandler } from "../examples/edge_handler.ts";
import { serve } from "./async_support.js";
import { fakeClock } from "./fake_time.js";
import { CAN_LISTEN } from "./permissions.js";

/** An order service that answers as `answer(id, attempt, request)` says. */
function serveOrders(answer) {
  const attempts = {};
  const server = serve((request) => {
    const id = request.url.split("/orders/")[1];
    attempts[id] = (attempts[id] ?? 0) + 1;
    return answer(id, attempts[id], request);
  });
  return Object.assign(server, { attempts });
}

const refusal = (status) => new Response("no", { status });

/** Answers only when the other side has given up. */
function hang({ signal }) {
  return new Promise((resolve) => signal.onabort = () => resolve(refusal(500)));
}

Deno.test("the edge handler retries a flaky upstream and groups the orders", {
  ignore: !CAN_LISTEN,
}, async () => {
  await using upstream = serveOrders((id, attempt) => {
    if (id === "down" || (id === "b" && attempt < 3)) return refusal(503);
    if (id === "c" && attempt < 2) return refusal(429);
    if (id === "typo") return refusal(404);
    return Response.json({ status: id === "b" ? "open" : "shipped" });
  });
  await using edge = serve(
    createHandler({ upstream: upstream.url, backoff: 1, patience: 60_000 }),
  );
  const response = await fetch(`${edge.url}/?ids=c,b,down,a,typo,a`);
  assertEquals(await response.json(), {
    shipped: [{ id: "c", status: "shipped" }, { id: "a", status: "shipped" }],
    open: [{ id: "b", status: "open" }],
    unavailable: [{ id: "down", status: "unavailable" }],
    unknown: [{ id: "typo", status: "unknown" }],
  });
  assertEquals(upstream.attempts, { a: 1, b: 3, c: 2, down: 3, typo: 1 });
});

Deno.test("the edge handler gives up on an upstream that hangs", {
  ignore: !CAN_LISTEN,
}, async () => {
  await using upstream = serveOrders((_id, _attempt, request) => hang(request));
  await using edge = serve(
    createHandler({ upstream: upstream.url, backoff: 1, patience: 20 }),
  );
  const response = await fetch(`${edge.url}/?ids=a`);
  assertEquals(await response.json(), {
    unavailable: [{ id: "a", status: "unavailable" }],
  });
});

Deno.test(
  "the edge handler keeps to its concurrency, and stops when the client goes",
  { ignore: !CAN_LISTEN },
  async () => {
    const client = new AbortController(), hanging = [];
    await using upstream = serveOrders((_id, _attempt, request) => {
      if (hanging.push(hang(request)) === 2) client.abort();
      return hanging.at(-1);
    });
    const handle = createHandler({
      upstream: upstream.url,
      concurrency: 2,
      patience: 60_000,
    });
    let handled;
    await using edge = serve((request) => handled = handle(request));

    const { signal } = client;
    await assertRejects(() => fetch(`${edge.url}/?ids=a,b,c,d,e`, { signal }));
    assertEquals((await handled).status, 499);
    await Promise.all(hanging);
    assertEquals(upstream.attempts, { a: 1, b: 1 });
  },
);

Deno.test("the edge handler asks the upstream nothing for bad ids", {
  ignore: !CAN_LISTEN,
}, async () => {
  await using upstream = serveOrders(() => refusal(404));
  await using edge = serve(createHandler({ upstream: upstream.url }));
  const tooMany = Array.from({ length: 101 }, (_, i) => i).join();
  for (const ids of ["a,,b", "a/b", tooMany]) {
    const response = await fetch(`${edge.url}/?ids=${ids}`);
    await response.body.cancel();
    assertEquals(response.status, 400);
  }
  assertEquals(upstream.attempts, {});
});

Deno.test("the edge handler asks in batches, and lines the answers up", {
  ignore: !CAN_LISTEN,
}, async () => {
  const asked = [];
  await using upstream = serve((request) => {
    const ids = new URL(request.url).searchParams.get("ids");
    asked.push(ids);
    const known = ids.split(",").filter((id) => id !== "typo").reverse();
    return Response.json(known.map((id) => ({ id, status: "open" })));
  });
  const handle = createHandler({
    upstream: upstream.url,
    batchSize: 3,
    patience: 60_000,
  });
  const response = await handle(
    new Request("http://127.0.0.1/?ids=a,typo,b,c,d"),
  );
  assertEquals(await response.json(), {
    open: [..."abcd"].map((id) => ({ id, status: "open" })),
    unknown: [{ id: "typo", status: "unknown" }],
  });

  assertEquals(asked.sort(), ["a,typo,b", "c,d"]);
});

/** For `using`: a `fetch` that notes when it is called, and gives `answer(count)`. */
function fakeFetch(clock, answer = () => new Response(null, { status: 404 })) {
  const original = fetch;
  const starts = [];
  globalThis.fetch = () => Promise.resolve(answer(starts.push(clock.now)));
  return { starts, [Symbol.dispose]: () => globalThis.fetch = original };
}

/** Returns a function that asks one handler with `settings` for `ids`. */
function clientOf(settings) {
  const handle = createHandler({ upstream: "http://127.0.0.1", ...settings });
  return (ids, signal) =>
    handle(new Request(`http://127.0.0.1/?ids=${ids}`, { signal }));
}

Deno.test("the edge handler's requests share one rate limit", async () => {
  using clock = fakeClock();
  using upstream = fakeFetch(clock);
  const ask = clientOf({ rate: { limit: 2, interval: 100 } });
  const responses = [ask("a,b,c"), ask("d,e")];
  await clock.advance(200);
  await Promise.all(responses);
  assertEquals(upstream.starts, [0, 0, 100, 100, 200]);
});

Deno.test("one 429 holds back all of the edge handler's requests", async () => {
  for (
    const toHeader of [
      () => "2",
      () => new Date(Date.now() + 2000).toUTCString(),
    ]
  ) {
    using clock = fakeClock();
    const headers = { "retry-after": toHeader() };
    using upstream = fakeFetch(
      clock,
      (count) =>
        new Response(null, { status: count === 1 ? 429 : 404, headers }),
    );
    const ask = clientOf({});
    const first = ask("a");
    await clock.advance(10);
    const second = ask("b");
    await clock.advance(2000);
    await Promise.all([first, second]);
    assertEquals(upstream.starts, [0, 2000, 2000]);
  }
});

Deno.test("the edge handler answers 503 when its queue is full, and frees places", async () => {
  using clock = fakeClock();
  using upstream = fakeFetch(clock);
  const ask = clientOf({ rate: { limit: 1, interval: 100 }, maxQueued: 2 });
  const client = new AbortController();
  const responses = [ask("a"), ask("b", client.signal), ask("c,d")];
  await clock.advance(0);
  client.abort();
  responses.push(ask("e,f"));
  await clock.advance(500);
  const statuses = (await Promise.all(responses)).map(({ status }) => status);
  assertEquals([statuses, upstream.starts], [[200, 499, 503, 200], [
    0,
    100,
    200,
  ]]);
});
