// A service under load, over real connections on this machine. Its time is fake,
// and each step waits for a state, so a slow machine changes nothing.
import { assertEquals } from "@std/assert";
import {
  batchAsync,
  limitAsync,
  memoize,
  range,
  rateLimitAsync,
  retry,
} from "../mod.ts";
import { idle, serve } from "./async_support.js";
import { fakeClock } from "./fake_time.js";
import { CAN_LISTEN } from "./permissions.js";

const realTimeout = setTimeout;

async function until(holds) {
  while (!holds()) await new Promise((resolve) => realTimeout(resolve, 1));
}

/** Refuses its first request for two seconds, and gives rows in its own order. */
function serveDatabase(clock) {
  const requests = [];
  const server = serve(async (request) => {
    const ids = await request.json();
    requests.push([clock.now, ids]);
    return requests.length === 1
      ? new Response(null, { status: 429, headers: { "retry-after": "2" } })
      : Response.json(
        ids.toReversed().map((id) => ({ id, name: `user ${id}` })),
      );
  });
  return Object.assign(server, { requests });
}

/** Two jobs run and four may wait. A job loads a user, and then saves the name. */
function serveJobs(databaseUrl) {
  const saved = [];
  const query = rateLimitAsync(async (ids) => {
    const response = await fetch(databaseUrl, {
      method: "POST",
      body: JSON.stringify(ids),
    });
    if (response.ok) return await response.json();
    await response.body?.cancel();
    query.pause(response.headers.get("retry-after") * 1000);
    throw new Error("Refused");
  }, { limit: 100, interval: 1000 });
  const load = batchAsync(retry({ delay: 0 })(query), {
    key: "id",
    wait: Infinity,
    maxSize: 2,
  });
  const loadUser = memoize(load, { ttl: 10_000, stale: 10_000 });
  const job = limitAsync(async (id) => {
    const { name } = await loadUser(id);
    saved.push(name);
    return name;
  }, { concurrency: 2, maxQueued: 4 });
  const server = serve(async ({ url, signal }) => {
    try {
      const id = Number(new URL(url).searchParams.get("id"));
      return new Response(await job.withSignal(signal)(id));
    } catch (error) {
      return new Response(error.name, { status: 503 });
    }
  });
  return Object.assign(server, { job, query, saved });
}

Deno.test(
  "a service sheds load, drops gone clients, obeys a 429 and loses no job",
  {
    ignore: !CAN_LISTEN,
  },
  async () => {
    using clock = fakeClock();
    await using database = serveDatabase(clock);
    await using service = serveJobs(database.url);
    const { job, query, saved } = service;
    const clients = range(9).map(() => new AbortController());
    async function ask(id) {
      const response = await fetch(`${service.url}/?id=${id}`, clients[id]);
      return `${response.status} ${await response.text()}`;
    }

    const answers = [];
    for (const id of range(6)) {
      answers.push(ask(id).catch(idle));
      await until(() => job.running + job.queued === id + 1);
    }
    assertEquals(
      await Promise.all([6, 7, 8].map(ask)),
      Array(3).fill("503 QuotaExceededError"),
    );

    // The first of these is running, and so finishes.
    for (const id of [0, 2, 4]) clients[id].abort();
    await until(() => job.queued === 2);

    await until(() => {
      clock.tick(0);
      return query.queued === 1;
    });
    const drained = job.idle().then(() => [...saved]);
    const stopped = service.shutdown();
    await clock.advance(1999);
    assertEquals([query.queued, query.running, saved], [1, 0, []]);
    await clock.advance(1);

    assertEquals(await drained, ["user 0", "user 1", "user 3", "user 5"]);
    await stopped;
    assertEquals((await Promise.all(answers)).filter(Boolean), [
      "200 user 1",
      "200 user 3",
      "200 user 5",
    ]);
    assertEquals(database.requests, [[0, [0, 1]], [2000, [0, 1]], [2000, [
      3,
      5,
    ]]]);
    assertEquals(clock.timers, 0);
  },
);
