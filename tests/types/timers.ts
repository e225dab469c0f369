import {
  debounce,
  debounceAsync,
  debounceBy,
  defer,
  delay,
  type Delayed,
  now,
  retry,
  throttle,
  timeout,
} from "../../mod.ts";
import { typeOf } from "./exact.ts";

declare function label(id: number, unit?: string): string;
declare function load(id: number): Promise<Date>;
declare function method(this: Date, days: number): number;

typeOf(debounce(label, 10)(1, "m")).is<string | undefined>();
typeOf(debounce(label, 10, true).flush()).is<string | undefined>();
// @ts-expect-error: the parameters are kept
debounce(label, 10)("1", "m");
throttle(method, 10, { leading: false }).call(new Date(), 1);
// @ts-expect-error: so is `this`
throttle(method, 10, { leading: false }).call("today", 1);
// @ts-expect-error: a throttle has no deadline
throttle(method, 10, { maxWait: 20 });

typeOf(debounceAsync(load, 10)(1)).is<Promise<Date>>();
typeOf(debounceAsync(label).flush()).is<Promise<string | undefined>>();

typeOf(delay(10, { signal: AbortSignal.abort() })).is<Promise<void>>();
typeOf(delay(load, { wait: 10 }, 1)).is<Delayed<Date>>();
// @ts-expect-error: an argument is missing
delay(load, { wait: 10 });
typeOf(defer(label, 1)).is<Delayed<string>>();
// @ts-expect-error: an argument has the wrong type
defer(label, "1");

typeOf(retry(({ attempt }) => load(attempt), { jitter: [1, 2] })).is<
  Promise<Date>
>();
typeOf(retry(({ signal }) => fetch("", { signal }), 5, 100)).is<
  Promise<Response>
>();
typeOf(retry({ exceptions: [TypeError] })(label)(1)).is<Promise<string>>();
typeOf(retry(5, (_error, attempt) => attempt)(load)(1)).is<Promise<Date>>();
// @ts-expect-error: a wrapped function keeps its parameters
retry()(load)("1");

typeOf(timeout(load(1), 10)).is<Promise<Date>>();
typeOf(timeout(({ signal }) => fetch("", { signal }), 10)).is<
  Promise<Response>
>();
// @ts-expect-error: the time is required
timeout(load(1));

typeOf(now()).is<number>();

declare function save(page: { id: number }, force: boolean): string;
typeOf(debounceBy(save, "id", 10)({ id: 1 }, true)).is<void>();
debounceBy(save, (_page, force) => force).cancel(true);
debounceBy(save, (page) => page.id).flush(1);
debounceBy(label, null).flush(1);
// @ts-expect-error: the key is a number
debounceBy(save, (page) => page.id).flush("1");
// @ts-expect-error: misspelt path
debounceBy(save, "di", 10);

declare class HttpError extends Error {
  status: number;
}
retry(() => load(1), {
  exceptions: [HttpError],
  shouldRetry: (error) => typeOf(error).is<HttpError>(),
});
retry({
  exceptions: [HttpError, DOMException],
  onException: (error) => typeOf(error).is<HttpError | DOMException>(),
});
retry(() => load(1), { shouldRetry: (error) => typeOf(error).is<unknown>() });
declare const isStrict: boolean;
retry({
  exceptions: isStrict ? [HttpError] : undefined,
  shouldRetry: (error) => typeOf(error).is<unknown>(),
});

// An attempt's signal is there if the option is.
declare const given: AbortSignal;
typeOf(retry(({ signal }) => signal, { signal: given })).is<
  Promise<AbortSignal>
>();
typeOf(retry(({ signal }) => signal, { signal: given, exceptions: [URIError] }))
  .is<Promise<AbortSignal>>();
typeOf(retry(({ signal }) => signal, { attempts: 2 })).is<
  Promise<AbortSignal | undefined>
>();
