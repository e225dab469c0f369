// Turning whatever was thrown into an Error.
import { isBuiltIn } from "./kinds.ts";

/** An Error as it is, and anything else as the `cause` of a new one. */
export function toError(thrown: unknown): Error {
  if (isBuiltIn(thrown, Error)) return thrown;
  const message = typeof thrown === "string"
    ? thrown
    : "A value that is not an Error was thrown";
  return new Error(message, { cause: thrown });
}
