// What a call did, in a form that two libraries' calls can be compared in.

/** Prints a value: its class, key order, holes, signed zeros and cycles. */
export function describe(value, above = []) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "function";
  if (Object(value) !== value) {
    return Object.is(value, -0) ? "-0" : `${typeof value}:${String(value)}`;
  }
  if (above.includes(value)) return `cycle:${above.indexOf(value)}`;
  const inner = (child) => describe(child, [...above, value]);
  if (typeof value.commit === "function") {
    return `chain:${inner(value.value())}`;
  }
  const tag = Object.prototype.toString.call(value);
  const state = / (Map|Set)]/.test(tag)
    ? inner([...value])
    : /ArrayBuffer|DataView/.test(tag)
    ? inner([...new Uint8Array(value.buffer ?? value)])
    : tag === "[object Date]"
    ? value.getTime()
    : /Error|RegExp|Number|String|Boolean/.test(tag)
    ? String(value)
    : Array.isArray(value)
    ? value.length
    : "";
  const entries = Reflect.ownKeys(value)
    .filter((key) => Object.prototype.propertyIsEnumerable.call(value, key))
    .map((key) => `${String(key)}: ${inner(value[key])}`);
  return `${Object.getPrototypeOf(value)?.constructor?.name}${tag}(${state}){${
    entries.join(", ")
  }}`;
}

/** The result of `run`, or the class of what it threw. */
export function describeCall(run) {
  try {
    return describe(run());
  } catch (error) {
    return `throws ${error.name}`;
  }
}
