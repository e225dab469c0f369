// How the index of functions describes each in one sentence.
import { assertEquals } from "@std/assert";
import { CAN_READ, CAN_READ_ENV } from "./permissions.js";

const CAN_PARSE = CAN_READ && CAN_READ_ENV;
const { firstSentence, leadingDoc } = CAN_PARSE
  ? await import("../scripts/function_index.ts")
  : {};

function test(name, fn) {
  Deno.test({ name, fn, ignore: !CAN_PARSE });
}

function leadingSummary(...summaries) {
  const overloads = summaries.map((summary) => ({
    summary,
    doc: { summary },
    parameters: ["list", "iteratee"],
  }));
  return leadingDoc({ doc: overloads[0].doc, overloads }).summary;
}

test("a full stop in a code span does not end the first sentence", () => {
  assertEquals(
    firstSentence("Escapes `$ . * +`, for a pattern. lodash does too."),
    "Escapes `$ . * +`, for a pattern.",
  );
});

test("a function is not described by its shorthand overload alone", () => {
  assertEquals(
    leadingSummary("Splits by a shorthand.", "Splits by a callback."),
    "Splits by a callback.",
  );
  assertEquals(leadingSummary("Splits.", "Splits by a callback."), "Splits.");
});
