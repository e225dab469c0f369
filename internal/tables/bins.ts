// Sorting numbers into bins of one width, whose edges are exact decimals.
import type { Bin } from "../../types.ts";
import { argumentError, requireAtMost } from "../errors.ts";
import { MAX_BINS } from "../limits.ts";

/** Gives the number at which the bin of an index starts. */
type EdgeAt = (index: number) => number;

/** The bins that `histogram` gives for `elements`, each of which has one of `numbers`. */
export function fillBins<T>(
  elements: T[],
  numbers: number[],
  width: number,
): Bin<T>[] {
  if (numbers.length === 0) return [];
  const edgeAt = edgesOf(width);
  const least = numbers.reduce((a, b) => Math.min(a, b));
  const greatest = numbers.reduce((a, b) => Math.max(a, b));
  const first = indexOfBin(least, width, edgeAt);
  const count = indexOfBin(greatest, width, edgeAt) - first + 1;
  requireAtMost("histogram", "the number of bins", count, MAX_BINS);

  const edges = Array.from({ length: count + 1 }, (_, i) => edgeAt(first + i));
  const bins = edges.slice(1).map((end, i) =>
    emptyBin<T>(edges[i], end, width)
  );
  const knownEdgeAt: EdgeAt = (index) => edges[index - first];
  numbers.forEach((x, i) => {
    bins[indexOfBin(x, width, knownEdgeAt) - first].values.push(elements[i]);
  });
  return bins;
}

/** Multiplies the digits that `width` shows, since `3 * 0.1` is not 0.3. */
function edgesOf(width: number): EdgeAt {
  const [mantissa, exponent] = width.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const unit = BigInt(digits);
  const power = Number(exponent) - digits.length + 1;
  return (index) => Number(`${unit * BigInt(index)}e${power}`);
}

function indexOfBin(x: number, width: number, edgeAt: EdgeAt): number {
  // The quotient may be rounded across an edge, so the edges have the last word.
  let index = Math.floor(x / width);
  while (Number.isSafeInteger(index) && x < edgeAt(index)) index--;
  while (Number.isSafeInteger(index) && x >= edgeAt(index + 1)) index++;
  if (!Number.isSafeInteger(index)) throw widthError(x, width);
  return index;
}

function emptyBin<T>(start: number, end: number, width: number): Bin<T> {
  if (start < end && Number.isFinite(end - start)) {
    return { start, end, values: [] };
  }
  throw widthError(start, width);
}

function widthError(x: number, width: number): Error {
  const rule = `width must give distinct, finite edges near ${x}`;
  return argumentError(RangeError, "histogram", rule, width);
}
