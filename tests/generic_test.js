import { assertEquals } from "@std/assert";
import * as all from "../all.ts";
import { PASSED_THROUGH } from "../scripts/tables.ts";
import { CAN_READ } from "./permissions.js";

Deno.test("every data function is called from inside a generic one", {
  ignore: !CAN_READ,
}, () => {
  const sweep = Deno.readTextFileSync(
    new URL("types/generic.ts", import.meta.url),
  );
  const missing = Object.keys(all).filter((name) =>
    !PASSED_THROUGH.includes(name) && !sweep.includes(`\n  _.${name}(`)
  );
  assertEquals(missing, []);
});
