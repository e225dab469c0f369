// What @std/assert compares and node:assert does not: properties that are not
// enumerable, such as an Error's `stack`, and the getters of a class.

type Fields = Record<PropertyKey, unknown>;

const BASES: unknown[] = [null, Object.prototype, Array.prototype];

/** @std compares these by their text or their time, and reads no getter. */
const WHOLE_VALUES = [Date, RegExp, URL, URLSearchParams, Intl.Locale];

function isWholeValue(value: object): boolean {
  const tag = Object.prototype.toString.call(value);
  return WHOLE_VALUES.some((type) => value instanceof type) ||
    tag.startsWith("[object Temporal.");
}

/** Every key of an instance and its classes, or the enumerable keys of plain data. */
function keysOf(value: object): PropertyKey[] {
  if (BASES.includes(Object.getPrototypeOf(value))) {
    return Reflect.ownKeys({ ...value });
  }
  const keys = [];
  for (let at = value; !BASES.includes(at); at = Object.getPrototypeOf(at)) {
    keys.push(...Reflect.ownKeys(at));
  }
  return keys;
}

/** Whether two values that node:assert finds equal also agree in the rest. */
export function agreeInHiddenParts(
  actual: unknown,
  expected: unknown,
): boolean {
  const partners = new Map<object, object>();

  function agreeInEntries(a: Map<unknown, unknown>, b: typeof a): boolean {
    return [...a].every(([key, value]) =>
      b.has(key)
        ? agree(value, b.get(key))
        : [...b].some((other) => agree([key, value], other))
    );
  }

  function agree(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
      return false;
    }
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (a instanceof WeakMap || a instanceof WeakSet) return false;
    if (a instanceof WeakRef) return agree(a.deref(), (b as typeof a).deref());
    if (isWholeValue(a)) return String(a) === String(b);
    if (ArrayBuffer.isView(a) && !(a instanceof DataView)) return true;
    if (partners.get(a) === b) return true;
    partners.set(a, b);
    if (a instanceof Map || a instanceof Set) {
      const others = (b as typeof a).entries();
      return agreeInEntries(new Map(a.entries()), new Map(others));
    }
    return [...new Set([...keysOf(a), ...keysOf(b)])].every((key) =>
      key in a === key in b && agree((a as Fields)[key], (b as Fields)[key])
    );
  }

  return agree(actual, expected);
}
