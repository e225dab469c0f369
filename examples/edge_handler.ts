// An edge function that looks orders up in another service and groups them:
//
//   UPSTREAM_URL=… deno run --allow-net --allow-env=UPSTREAM_URL examples/edge_handler.ts
//
// `GET /?ids=1,2,3` asks for `UPSTREAM_URL/orders/1` and so on, and answers with
// `{ "shipped": [...], "open": [...], "unavailable": [...] }`.
import { groupBy, mapAsync, retry, timeout, uniq } from "@tydash/tydash";

const MOST_IDS = 100;

interface Order {
  id: string;
  status: string;
}

/** How the handler treats its upstream. */
export interface Settings {
  /** The address of the order service. */
  upstream: string;
  /** The most lookups that one request may have under way. */
  concurrency?: number;
  /** The pause before the second attempt, in ms. It doubles for the third. */
  backoff?: number;
  /** How long one attempt may take, in ms. */
  patience?: number;
}

/** Asks once. It throws if asking again could help. */
async function fetchOrder(
  upstream: URL,
  id: string,
  signal: AbortSignal,
): Promise<Order> {
  const response = await fetch(new URL(`orders/${id}`, upstream), { signal });
  if (response.ok) return { ...await response.json(), id };
  await response.body?.cancel();
  if (response.status >= 500 || response.status === 429) {
    throw new Error(`The upstream answered ${response.status}`);
  }
  return { id, status: response.status === 404 ? "unknown" : "unavailable" };
}

/** Returns a `fetch` handler, as `Deno.serve` and Deno Deploy take. */
export function createHandler(
  { upstream, concurrency = 4, backoff = 100, patience = 2000 }: Settings,
): (request: Request) => Promise<Response> {
  const base = new URL(upstream.endsWith("/") ? upstream : `${upstream}/`);

  function lookUp(id: string, signal: AbortSignal): Promise<Order> {
    const attempt = () =>
      timeout((work) => fetchOrder(base, id, work.signal), patience, {
        signal,
      });
    // One order that cannot be had should not cost the client all the others.
    return retry(attempt, {
      attempts: 3,
      delay: backoff,
      jitter: backoff,
      signal,
    })
      .catch(() => ({ id, status: "unavailable" }));
  }

  return async (request) => {
    const ids = uniq(new URL(request.url).searchParams.get("ids")?.split(","));
    if (ids.length > MOST_IDS || !ids.every((id) => /^[\w-]+$/.test(id))) {
      const rule =
        `ids must be up to ${MOST_IDS} order ids, with commas between`;
      return new Response(rule, { status: 400 });
    }
    try {
      // A client that disconnects aborts `request.signal`, and with it the
      // queue, the pauses and the requests that are under way.
      const orders = await mapAsync(
        ids,
        (id, _index, _ids, { signal }) => lookUp(id, signal),
        { concurrency, signal: request.signal },
      );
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
  Deno.serve(createHandler({ upstream }));
}
