// The playground's `@std/assert`. An assertion reports its result and does not
// throw, so that a reader who changes an input sees every result that follows.
import { circularDeepEqual } from "fast-equals";
import { inspect } from "node-inspect-extracted";
import { report } from "./report.js";

function show(value) {
  return inspect(value, { depth: 8, breakLength: 60 });
}

function check(isMet, actual, expected, message) {
  if (isMet) return report("passed", actual);
  const title = message ?? "Assertion failed";
  report("failed", `${title}\nactual:   ${actual}\nexpected: ${expected}`);
}

export function assert(value, message) {
  check(value, show(value), "a truthy value", message);
}

export function assertEquals(actual, expected, message) {
  const isEqual = circularDeepEqual(actual, expected);
  check(isEqual, show(actual), show(expected), message);
}

/** In place of a class, a string is only the message of a failure. */
function checkError(error, type, includes = "") {
  const isExpected = typeof type !== "function" ||
    (error instanceof type && error.message.includes(includes));
  check(isExpected, `throws ${error}`, `throws ${type?.name} ${includes}`);
  return error;
}

export function assertThrows(fn, type, includes) {
  try {
    check(false, show(fn()), "an error");
  } catch (error) {
    return checkError(error, type, includes);
  }
}

export async function assertRejects(fn, type, includes) {
  const promise = fn();
  try {
    check(false, show(await promise), "a rejection");
  } catch (error) {
    return checkError(error, type, includes);
  }
}
