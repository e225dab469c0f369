// An edge function that looks orders up in another service and groups them:
//
//   UPSTREAM_URL=… deno run --allow-net --allow-env=UPSTREAM_URL examples/edge_handler.ts
//
// `GET /?ids=1,2,3` answers `{ "shipped": [...], "open": [...], "unavailable": [...] }`.
// The service gives one order at `orders/1`, and an array of those that it knows
// at `orders?ids=1,2,3`.
import {
  batchAsync,
  groupBy,
  limitAsync,
  mapAsync,
  rateLimitAsync,
  retry,
  timeout,
  uniq,
} from "@tydash/tydash";

const MOST_IDS = 100;

interface Order {
  id: string;
  status: string;
}

/** How the handler treats its upstream. */
export interface Settings {
  /** The address of the order service. */
  upstream: string;
  /** The most orders to ask for at once. */
  batchSize?: number;
  /** The most batches that one request may have under way. */
  concurrency?: number;
  /** The most attempts to start in an interval, for all requests together. */
  rate?: { limit: number; interval: number };
  /** The pause before the second attempt, in ms. It doubles for the third. */
  backoff?: number;
  /** How long one attempt may take, in ms. */
  patience?: number;
}

const withStatus = (ids: string[], status: string): Order[] =>
  ids.map((id) => ({ id, status }));

/** Asks once, and gives an order for each id. It throws if asking again could help. */
async function fetchOrders(
  upstream: URL,
  ids: string[],
  signal: AbortSignal,
): Promise<Order[]> {
  const isSingle = ids.length === 1;
  const path = isSingle ? `orders/${ids[0]}` : `orders?ids=${ids.join()}`;
  const response = await fetch(new URL(path, upstream), { signal });
  if (!response.ok) {
    await response.body?.cancel();
    if (response.status >= 500 || response.status === 429) {
      throw new Error(`The upstream answered ${response.status}`);
    }
    return withStatus(ids, response.status === 404 ? "unknown" : "unavailable");
  }
  if (isSingle) return [{ ...await response.json(), id: ids[0] }];
  // Like most databases, the service keeps neither the order nor the gaps.
  const found: Order[] = await response.json();
  return ids.map((id) =>
    found.find((order) => order.id === id) ?? { id, status: "unknown" }
  );
}

/** Returns a `fetch` handler, as `Deno.serve` and Deno Deploy take. */
export function createHandler({
  upstream,
  batchSize = 1,
  concurrency = 4,
  rate = { limit: 90, interval: 1000 },
  backoff = 100,
  patience = 2000,
}: Settings): (request: Request) => Promise<Response> {
  const base = new URL(upstream.endsWith("/") ? upstream : `${upstream}/`);

  // The rate limit is inside `retry`, so that every attempt counts, and outside
  // `timeout`, so that waiting for a turn does not. A Cloudflare Worker cannot
  // share it between requests: there, create a handler for each.
  const attempt = rateLimitAsync(
    (ids: string[], signal: AbortSignal) =>
      timeout((work) => fetchOrders(base, ids, work.signal), patience, {
        signal,
      }),
    rate,
  );

  /** A client that disconnects aborts the queue, the pauses and the fetches. */
  function createLoader(signal: AbortSignal): (id: string) => Promise<Order> {
    const policy = { attempts: 3, delay: backoff, jitter: backoff, signal };
    // One batch that cannot be had should not cost the client all the others.
    const lookUp = (ids: string[]) =>
      retry(() => attempt(ids, signal), policy)
        .catch(() => withStatus(ids, "unavailable"));
    const limited = limitAsync(lookUp, { concurrency, signal });
    return batchAsync(limited, { maxSize: batchSize, signal });
  }

  return async (request) => {
    const ids = uniq(new URL(request.url).searchParams.get("ids")?.split(","));
    if (ids.length > MOST_IDS || !ids.every((id) => /^[\w-]+$/.test(id))) {
      const rule =
        `ids must be up to ${MOST_IDS} order ids, with commas between`;
      return new Response(rule, { status: 400 });
    }
    try {
      const { signal } = request;
      const orders = await mapAsync(ids, createLoader(signal), { signal });
      return Response.json(groupBy(orders, "status"));
    } catch (error) {
      if (!request.signal.aborted) throw error;
      return new Response("The client has gone", { status: 499 });
    }
  };
}

if (import.meta.main) {
  const upstream = Deno.env.get("UPSTREAM_URL");
  if (!upstream) throw new Error("Set UPSTREAM_URL to the order service");
  Deno.serve(createHandler({ upstream, batchSize: 25 }));
}
