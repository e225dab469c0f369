// Run by Jest, which gives each test file its own realm and its own `require`.
const { afterEach, expect, test } = require("@jest/globals");
const exported = require("./exports.json");

afterEach(() => jest.restoreAllMocks());

const ENTRIES = Object.keys(exported)
  .filter((specifier) => specifier !== "tydash/compat/template");

test.each(ENTRIES)("every function of %s can be spied on", (specifier) => {
  const entry = require(specifier);
  // compat's `iteratee` is an accessor that a program assigns to, and is fixed.
  const names = Object.keys(entry).filter((name) =>
    typeof entry[name] === "function" &&
    `${specifier}.${name}` !== "tydash/compat.iteratee"
  );
  expect(names.length).toBeGreaterThan(0);
  for (const name of names) {
    const original = entry[name];
    const spy = jest.spyOn(entry, name).mockReturnValue("mocked");
    expect(require(specifier)[name]()).toBe("mocked");
    spy.mockRestore();
    expect(entry[name]).toBe(original);
  }
});

test("a spy on one function leaves the others as they are", () => {
  const tydash = require("tydash");
  const spy = jest.spyOn(tydash, "map").mockReturnValue([]);
  expect(tydash.chain([1, 2]).map((n) => n * 2).value()).toEqual([2, 4]);
  expect(spy).not.toHaveBeenCalled();
});

test("a subpath can be mocked", () => {
  jest.doMock("tydash/compat/debounce", () => (fn) => fn);
  expect(require("tydash/compat/debounce")(() => "now", 100)()).toBe("now");
});

test.each(["tydash", "tydash/compat"])("fake timers drive %s", (specifier) => {
  jest.useFakeTimers();
  const save = jest.fn();
  const debounced = require(specifier).debounce(save, 100);
  debounced("a");
  debounced("b");
  jest.advanceTimersByTime(100);
  jest.useRealTimers();
  expect(save.mock.calls).toEqual([["b"]]);
});
