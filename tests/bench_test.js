// Runs each benchmark row's agreement check, without timing anything.
import { assert, assertEquals, assertRejects } from "@std/assert";
import { isShared } from "../bench/function_rows.js";
import { TABLE, UNTIMED } from "../bench/function_table.js";
import { meanSpeedUp } from "../bench/ratios.ts";
import { enter } from "../bench/row.ts";
import { SUITES } from "../bench/suites.js";
import * as compat from "../compat/mod.ts";
import * as tydash from "../mod.ts";

for (const [suite, rows] of Object.entries(SUITES)) {
  Deno.test(`the contestants of the ${suite} benchmarks agree`, async () => {
    for (const row of rows) {
      assert((await enter(row)).length > 1, `${row.name} has no peer`);
    }
  });
}

Deno.test("the table has every function that a peer has too", () => {
  const listed = TABLE.flatMap(([names]) => names.split(" ")).concat(UNTIMED);
  const names = Object.keys({ ...tydash, ...compat });
  assertEquals(
    names.filter((name) => isShared(name) && !listed.includes(name)),
    [],
  );
});

Deno.test("a benchmark row is refused when a peer gives another answer", async () => {
  const row = {
    name: "rounding",
    inputs: () => [[1.2], [1.7]],
    tydash: Math.round,
    remeda: Math.floor,
  };
  await assertRejects(() => enter(row), Error, "tydash and remeda disagree");
});

Deno.test("a mean speed-up caps each row and skips those that a peer sits out", () => {
  const timings = [
    { times: { tydash: 1, lodash: 500, remeda: 4 } },
    { times: { tydash: 10, lodash: 1 } },
  ];
  const mean = (rival) => meanSpeedUp(timings, rival)?.toFixed(3);
  assertEquals(mean("lodash"), "1.000");
  assertEquals(mean("remeda"), "4.000");
  assertEquals(mean("fastest peer"), "0.632");
  assertEquals(mean("other"), undefined);
});
