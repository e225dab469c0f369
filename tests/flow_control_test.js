// The async functions together, with real `fetch`, against a server on this
// machine that has a rate limit and a batch endpoint, and drops connections.
import { assert, assertEquals, assertRejects } from "@std/assert";
import {
  attemptAsync,
  batchAsync,
  chainAsync,
  debounceBy,
  flowAsync,
  mapAsync,
  mapValuesAsync,
  noop,
  range,
  rateLimitAsync,
  retry,
} from "../mod.ts";
import { serve } from "./async_support.js";
import { fakeClock } from "./fake_time.js";
import { CAN_LISTEN } from "./permissions.js";

const RATE = { limit: 4, interval: 40 };
const needsServer = { ignore: !CAN_LISTEN };

/** A response whose connection ends before the body that it announces. */
function dropConnection() {
  const body = ReadableStream.from([new TextEncoder().encode("[")]);
  return new Response(body, { headers: { "content-length": "100" } });
}

/**
 * Answers a JSON array of ids with their users, and drops every fifth connection.
 * It judges the rate by each request's own `sent` header and not by its arrival,
 * so that a slow machine, which bunches arrivals, cannot fail a test.
 */
function serveUsers() {
  const admitted = [];
  const counts = { requests: 0, refused: 0, dropped: 0 };
  const server = serve(async (request) => {
    counts.requests++;
    const isDropped = counts.requests % 5 === 0;
    const sent = Number(request.headers.get("sent"));
    const ids = await request.json();
    const recent = admitted.filter((time) =>
      time <= sent && sent - time < RATE.interval
    );
    if (recent.length >= RATE.limit) {
      counts.refused++;
      return new Response(null, { status: 429 });
    }
    admitted.push(sent);
    if (!isDropped) {
      return Response.json(ids.map((id) => id > 0 ? `user ${id}` : null));
    }
    counts.dropped++;
    return dropConnection();
  });
  return Object.assign(server, { counts });
}

async function postIds(url, ids, sent) {
  const init = { method: "POST", body: JSON.stringify(ids), headers: { sent } };
  const response = await fetch(url, init);
  const text = await response.text();
  if (!response.ok) throw new RangeError(`Refused with ${response.status}`);
  return JSON.parse(text).map((user) => user ?? new URIError("No such user"));
}

/** Retries a dropped connection, which is a TypeError, and never a refusal. */
function createClient(url) {
  const post = rateLimitAsync((ids) => postIds(url, ids, Date.now()), RATE);
  return retry({ attempts: 20, delay: 0, exceptions: [TypeError] })(post);
}

/**
 * Awaits `work` on a fake clock, which moves on while the network is waited for.
 * So a request bears the very time at which its limiter let it go.
 */
async function onFakeClock(work) {
  const realTimeout = setTimeout;
  using clock = fakeClock();
  let isSettled = false;
  const result = work().finally(() => {
    isSettled = true;
  });
  result.catch(noop);
  while (!isSettled) {
    await new Promise((resolve) => realTimeout(resolve, 1));
    clock.tick(5);
  }
  return await result;
}

Deno.test(
  "the server refuses a client that has no rate limit",
  needsServer,
  async () => {
    await using server = serveUsers();
    const sent = Date.now();
    await mapAsync(
      range(9),
      (id) => attemptAsync(postIds, server.url, [id], sent),
    );
    assertEquals(server.counts.refused, 9 - RATE.limit);
  },
);

Deno.test(
  "batched, rate-limited and retried calls each get their own answer",
  needsServer,
  async () => {
    await using server = serveUsers();
    const load = batchAsync(createClient(server.url), { maxSize: 10 });
    const ids = range(1, 196);
    const page = await onFakeClock(() =>
      mapValuesAsync({
        users: mapAsync(ids, load),
        missing: attemptAsync(load, -1),
        shouted: flowAsync(load, (user) => user.toUpperCase())(7),
      })
    );
    assertEquals(page.users, ids.map((id) => `user ${id}`));
    assert(page.missing instanceof URIError);
    assertEquals(page.shouted, "USER 7");
    assertEquals(server.counts, { requests: 24, refused: 0, dropped: 4 });
  },
);

Deno.test(
  "the last edit of each key flows through a quiet stream to the server",
  needsServer,
  async () => {
    await using server = serveUsers();
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    const publish = debounceBy(({ id }) => writer.write(id), "page", 1);
    for (const id of range(1, 31)) publish({ page: id % 5, id });

    // The stream never ends, so only `maxWait` can hand the short array on.
    const users = await chainAsync(readable)
      .chunk(100, { maxWait: 5 })
      .flatMap((ids) => createClient(server.url)(ids))
      .take(5)
      .value();
    assertEquals(users.sort(), range(26, 31).map((id) => `user ${id}`));
  },
);

Deno.test(
  "find() hangs up on the requests that it no longer needs",
  needsServer,
  async () => {
    const allArrived = Promise.withResolvers();
    const hangUps = [];
    await using server = serve(({ url, signal }) => {
      if (url.endsWith("/quick")) {
        return allArrived.promise.then(() => new Response("found"));
      }
      hangUps.push(
        new Promise((resolve) => signal.addEventListener("abort", resolve)),
      );
      if (hangUps.length === 2) allArrived.resolve();
      return hangUps.at(-1).then(() => new Response());
    });
    const fetches = [];
    const found = await chainAsync(["slow", "quick", "slower"])
      .map(async (path, index, { signal }) => {
        fetches[index] = fetch(`${server.url}/${path}`, { signal });
        return await (await fetches[index]).text();
      }, { concurrency: 3, ordered: false })
      .find();
    assertEquals(found, "found");
    await assertRejects(() => fetches[0], DOMException, "no longer needed");
    await Promise.all(hangUps);
  },
);
