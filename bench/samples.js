// The data that the table of functions draws its arguments from.
import { identifiers, KINDS, parsed, sentences, settings } from "./data.js";

/** How many records, keys and lines of text a sample has. */
export const SIZES = {
  small: { length: 12, width: 8, lines: 1 },
  large: { length: 900, width: 80, lines: 12 },
};

const UNLIKE_VALUES = [
  [7, "seven", null, [7], { n: 7 }, () => 7],
  [0.5, "", undefined, [], {}, new Date(0)],
  [NaN, /7/, true, new Map([[7, 7]]), new Set(), new Error("7")],
];

function sampleOf({ length, width, lines }, kind, seed) {
  const built = parsed(kind.build(length * 1.5));
  const rows = built.slice(0, length);
  const others = parsed(built.slice(length / 2));
  const keys = identifiers(width, seed).map((name, i) => `${name}${i}`);
  const recordOf = (toValue) =>
    parsed(
      Object.fromEntries(keys.map((key, i) => [key, toValue(rows[i], i)])),
    );
  const numbers = rows.map(kind.amount);
  const tree = recordOf((_row, i) => settings(i + seed).listen);
  return {
    ...kind,
    half: length / 2,
    rows,
    others,
    few: rows.slice(0, 60),
    fewOthers: parsed(built.slice(4, 4 + Math.min(length, 60))),
    middle: rows[length / 2],
    ids: rows.map(kind.id),
    otherIds: others.map(kind.id),
    categories: rows.map(kind.category),
    numbers,
    sorted: numbers.toSorted((a, b) => a - b),
    sortedRows: rows.toSorted((a, b) => kind.amount(a) - kind.amount(b)),
    lists: rows.map(kind.parts),
    keys,
    record: recordOf(kind.amount),
    labels: recordOf((row) => `${kind.id(row)}`),
    tree,
    patch: recordOf((_row, i) => i % 2 ? { port: i } : { tls: { days: i } }),
    treePath: `${keys[1]}.tls.days`,
    text: parsed(sentences(lines, seed).join(" ")),
    accented: parsed(sentences(lines, seed).join(" à la crème ")),
    markup: parsed(
      sentences(lines, seed).map((line) => `<p>${line}</p>`).join(""),
    ),
    name: parsed(
      identifiers(lines * 4, seed).filter((_name, i) => i % 4 === seed).join(
        " ",
      ),
    ),
    number: numbers[0] / 7 + 0.123,
    values: UNLIKE_VALUES[seed],
  };
}

const made = new Map();

/** A sample for each kind of record, so that no call site sees one shape alone. */
export function samplesOf(size) {
  if (!made.has(size)) {
    made.set(size, KINDS.map((kind, i) => sampleOf(SIZES[size], kind, i)));
  }
  return made.get(size);
}
