// Following each route to a difference that passes no pair of containers twice.
import type { Change, ChangeLike } from "../../types.ts";
import { requireAtMost } from "../errors.ts";
import { MAX_LIST_LENGTH } from "../limits.ts";
import { type Recursion, unwind } from "../recursion.ts";

/** What the walk knows of two arrays, or two records. */
export interface Fork {
  /** Where they may differ, once they have been read. */
  steps?: Step[];
  /** Whether more than one step leads here. */
  isShared?: boolean;
  /** Set while the walk is inside it, and while it is known to lead to nothing new. */
  visit?: Visit;
}

/** A pair to enter at `key`, or else a change there. */
export interface Step extends Omit<Partial<ChangeLike>, "path"> {
  key: PropertyKey;
  pair?: Fork;
}

interface Visit {
  /** Its own depth. Once it is over, the least depth that it led back to. */
  depth: number;
  isOver: boolean;
  parent?: Visit;
}

/** A step, and the route that led to it. The first step has no key in the path. */
type Route = { step: Step; from?: Route };

/** What one walk keeps. */
interface Search {
  /** Routes share their starts, so too large a result is refused before it is built. */
  found: Route[];
  blocked: Fork[];
  keyCount: number;
  backLinks: number;
}

/** The changes that the step of `start` leads to, depth first. */
export function changesFrom(start: Fork): Change[] {
  const search: Search = { found: [], blocked: [], keyCount: 0, backLinks: 0 };
  start.visit = { depth: 0, isOver: false };
  unwind(follow(search, start, 0));
  return search.found.map(toChange);
}

/**
 * From depth `fixed` on, every route to `pair` passes the same pairs as this one. As a
 * closure, it would cost V8 a new generator prototype for every `diff`.
 */
function* follow(
  search: Search,
  pair: Fork,
  fixed: number,
  from?: Route,
): Recursion<void> {
  const { found, blocked } = search;
  const visit = pair.visit!;
  const { depth } = visit;
  const foundBefore = found.length;
  const blockedBefore = blocked.length;
  const useful: Step[] = [];
  let least = Infinity;
  for (const step of pair.steps!) {
    const child = step.pair;
    if (!child) {
      search.keyCount += depth;
      requireAtMost("diff", "path keys", search.keyCount, MAX_LIST_LENGTH);
      found.push({ step, from });
    } else if (!child.visit) {
      child.visit = { depth: depth + 1, isOver: false, parent: visit };
      const childFixed = child.isShared ? depth + 1 : fixed;
      yield follow(search, child, childFixed, { step, from });
    }
    if (child?.visit) {
      search.backLinks++;
      requireAtMost(
        "diff",
        "steps in cycles",
        search.backLinks,
        MAX_LIST_LENGTH,
      );
      const reached = depthReached(child.visit);
      least = Math.min(least, reached);
      // A step that leads only to pairs that are always above it is dropped. So a
      // parent's list of rows is not searched again for each row that links to it.
      if (reached >= fixed) continue;
    }
    useful.push(step);
  }
  pair.steps = useful;
  visit.isOver = true;
  blocked.push(pair);
  if (found.length > foundBefore) {
    // What this pair cut short may now lead through it.
    for (const each of blocked.splice(blockedBefore)) each.visit = undefined;
  } else if (least >= depth) {
    // Nothing further up cut it short, so all that it blocked is equal.
    visit.depth = Infinity;
    visit.parent = undefined;
    blocked.length = blockedBefore;
  } else visit.depth = least;
}

/** A visit that is over leads back as far as the outermost such one that it was in. */
function depthReached(visit: Visit): number {
  while (visit.parent?.isOver) {
    // Halving the way keeps later searches short.
    if (visit.parent.parent?.isOver) visit.parent = visit.parent.parent;
    visit = visit.parent;
  }
  return visit.depth;
}

function toChange(route: Route): Change {
  const path: PropertyKey[] = [];
  for (let at = route; at.from; at = at.from) path.push(at.step.key);
  path.reverse();
  const { type, oldValue, value } = route.step;
  if (type === "add") return { type, path, value };
  if (type === "remove") return { type, path, oldValue };
  return { type: "change", path, oldValue, value };
}
