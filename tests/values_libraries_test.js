// The rule for values, on the real decimal.js, Luxon, bson, React and Vue.
import { assert, assertEquals } from "@std/assert";
import { Decimal128, Long, ObjectId } from "bson";
import Decimal from "decimal.js";
import { DateTime } from "luxon";
import * as _ from "../mod.ts";
import { CAN_READ_ENV } from "./permissions.js";

Deno.test("decimal.js: a Decimal is its number", () => {
  const rows = ["983", "7043545", "19.99", "19"].map((cost) => ({
    cost: new Decimal(cost),
  }));
  assert(_.maxBy(rows, "cost") === rows[1]);
  assertEquals(_.filter(rows, { cost: new Decimal(19) }), [rows[3]]);
  assertEquals(_.cloneDeep(rows)[2].cost.plus(1).toString(), "20.99");
  assert(_.isEqual(new Decimal(NaN), new Decimal(NaN)));
  assert(_.gt(new Decimal("0.10000000000000000001"), 0.1));
});

Deno.test("Luxon: a date that was read is equal to its twin, and survives a freeze", () => {
  const make = () => DateTime.utc(2024, 3, 1);
  const rows = [{ day: make() }, { day: make() }];
  assertEquals(rows[0].day.weekday, 5);
  assertEquals(_.aggregate(rows, "day", { n: _.size }).length, 1);
  assertEquals(_.innerJoin([rows[0]], [rows[1]], "day").length, 1);
  assert(!_.isEqual(make(), make().setLocale("nb")));
  assertEquals(_.deepFreeze(_.cloneDeep(rows))[1].day.weekNumber, 9);
});

Deno.test("bson: equal ObjectIds are one key", () => {
  const rows = (...digits) =>
    digits.map((digit) => ({ _id: new ObjectId(digit.repeat(24)) }));
  const ids = (list) => list.map(({ _id }) => _id.toHexString()[0]);
  assertEquals(ids(_.differenceBy(rows("a", "b"), rows("a"), "_id")), ["b"]);
  assertEquals(ids(_.sortBy(_.cloneDeep(rows("b", "1", "a")), "_id")), [
    "1",
    "a",
    "b",
  ]);
  assertEquals(_.innerJoin(rows("a", "b"), rows("b", "a"), "_id").length, 2);
});

// React and Vue read the environment as they load.
Deno.test("React: an element or a memo component comes through whole", {
  ignore: !CAN_READ_ENV,
}, async () => {
  const { createElement, memo } = await import("react");
  const icon = createElement("b", { data_id: 1 }, "!");
  const menu = { icon, View: memo(() => icon) };
  const results = [
    _.cloneDeep(menu),
    _.toSnakeCaseKeys([menu.icon, menu.View]),
    _.mergeDeep({ icon: createElement("i", { id: "a" }) }, menu),
    _.omitByDeep(menu, _.isNil),
    _.deepFreeze(menu),
  ];
  for (const result of results) {
    const [element, View] = Object.values(result);
    assert(element === icon && View === menu.View);
  }
  assert(!Object.isFrozen(menu.View));
  assert(_.isEqual(icon, createElement("b", { data_id: 1 }, "!")));
});

Deno.test("Vue: has() follows a key that comes and goes", {
  ignore: !CAN_READ_ENV,
}, async () => {
  const { computed, reactive } = await import("@vue/reactivity");
  const form = reactive({ errors: {} });
  const hasError = computed(() => _.has(form, "errors.name"));
  assertEquals(hasError.value, false);
  form.errors.name = "required";
  assertEquals(hasError.value, true);
  delete form.errors.name;
  assertEquals(hasError.value, false);
});

Deno.test("bson: a Long and a Decimal128 are ordered as the numbers that they print", () => {
  for (const type of [Long, Decimal128]) {
    const texts = ["9", "9007199254740993", "9007199254740992", "10"];
    const numbers = texts.map((text) => type.fromString(text));
    assertEquals(_.sortBy(numbers).map(String), [
      texts[0],
      texts[3],
      texts[2],
      texts[1],
    ]);
    assert(_.max(numbers) === numbers[1]);
    assert(_.gt(numbers[3], numbers[0]));
  }
});
