// A `{ signal }` whose signal is made only if it is read. Making one takes
// microseconds, and most callbacks never look.
import type { AbortContext } from "../../types.ts";

/** What a callback gets, and the way to abort its signal. */
export interface LazyController {
  context: AbortContext;
  /** The first call counts. Its reason is asked for only if there is a signal. */
  abort(getReason: () => unknown): void;
}

/** Makes a controller. A signal that is first read after the abort has aborted. */
export function createLazyController(): LazyController {
  let controller: AbortController | undefined;
  let getFirstReason: (() => unknown) | undefined;
  return {
    // An own property, so that `{ ...context }` has the signal too.
    context: {
      get signal() {
        controller ??= new AbortController();
        if (getFirstReason) controller.abort(getFirstReason());
        return controller.signal;
      },
    },
    abort(getReason) {
      getFirstReason ??= getReason;
      controller?.abort(getFirstReason());
    },
  };
}
