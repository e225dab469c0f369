import { assertEquals, assertRejects } from "@std/assert";
import { createHandler } from "../examples/edge_handler.ts";

function serve(handler) {
  const options = { hostname: "127.0.0.1", port: 0, onListen() {} };
  const server = Deno.serve(options, handler);
  return Object.assign(server, { url: `http://127.0.0.1:${server.addr.port}` });
}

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

Deno.test("the edge handler retries a flaky upstream and groups the orders", async () => {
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

Deno.test("the edge handler gives up on an upstream that hangs", async () => {
  await using upstream = serveOrders((_id, _attempt, request) => hang(request));
  await using edge = serve(
    createHandler({ upstream: upstream.url, backoff: 1, patience: 20 }),
  );
  const response = await fetch(`${edge.url}/?ids=a`);
  assertEquals(await response.json(), {
    unavailable: [{ id: "a", status: "unavailable" }],
  });
});

Deno.test("the edge handler keeps to its concurrency, and stops when the client goes", async () => {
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
});

Deno.test("the edge handler asks the upstream nothing for bad ids", async () => {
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
