// Tells the page what the reader's code did.

/** What stack traces call the reader's code. */
export const FILE_NAME = "playground-example";

const LINE = new RegExp(`${FILE_NAME}:(\\d+)`);
// A loop that logs would otherwise bury the page in messages.
const MOST_REPORTS = 200;
const MOST_CHARACTERS = 10_000;

let count = 0;

/** Reports `text`, with the reader's line that is nearest to where `origin` was made. */
export function report(kind, text, origin = new Error()) {
  const isRoutine = kind !== "error";
  if (isRoutine) count += 1;
  if (isRoutine && count > MOST_REPORTS) {
    if (count > MOST_REPORTS + 1) return;
    const notice = `Only the first ${MOST_REPORTS} results are shown.`;
    postMessage({ kind: "log", text: notice });
    return;
  }
  postMessage({
    kind,
    text: text.length > MOST_CHARACTERS
      ? `${text.slice(0, MOST_CHARACTERS)}…`
      : text,
    line: origin?.stack?.match(LINE)?.[1],
  });
}
