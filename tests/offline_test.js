// Where the adapters in offline/ could pass what the real @std refuses. Both
// `test` and `test:jsr` run this file, which holds the two to the same answers.
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";

class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}

const PLACES = [
  (value) => value,
  (value) => ({ list: [value] }),
  (value) => new Map([["key", value]]),
  (value) => new Map([[value, 1]]),
  (value) => new Set([value]),
];

Deno.test("assertEquals() sees stacks and getters, wherever they are", () => {
  const pairs = [
    [new Error("same"), new Error("same")],
    [new Box(1), new Box(2)],
    [new WeakMap(), new WeakMap()],
  ];
  for (const place of PLACES) {
    for (const [a, b] of pairs) {
      assertThrows(() => assertEquals(place(a), place(b)));
    }
    assertEquals(place(new Box([1])), place(new Box([1])));
  }
});

Deno.test("assertRejects() refuses a function that throws at once", async () => {
  await assertRejects(() => assertRejects(() => JSON.parse("")));
});

Deno.test("FakeTime numbers its timers, and drives AbortSignal.timeout", () => {
  using time = new FakeTime();
  assertEquals(typeof setTimeout(() => {}, 1), "number");
  const signal = AbortSignal.timeout(5);
  time.tick(5);
  assertEquals(signal.reason.name, "TimeoutError");
});
