// Finding the number of one rank by quickselect, without sorting the rest.

/** A range shrinks by about half in a round, unless the input is built against it. */
const MAX_ROUNDS = 64;

/**
 * The number that a sort would put at `rank`. It reorders `numbers`, which must
 * not hold `NaN`, so that all those that the sort would put later follow it.
 */
export function selectRank(numbers: number[], rank: number): number {
  let first = 0;
  let last = numbers.length - 1;
  for (let round = 0; first < last; round++) {
    if (round === MAX_ROUNDS) return sortNumbers(numbers)[rank];
    const pivot = numbers[rank];
    let left = first;
    let right = last;
    while (left <= right) {
      while (numbers[left] < pivot) left++;
      while (numbers[right] > pivot) right--;
      if (left > right) break;
      const moved = numbers[left];
      numbers[left] = numbers[right];
      numbers[right] = moved;
      left++;
      right--;
    }
    if (right < rank) first = left;
    if (left > rank) last = right;
  }
  // Only the sort tells -0 from 0.
  const hasSignedZero = numbers[rank] === 0 &&
    numbers.some((x) => Object.is(x, -0));
  return hasSignedZero ? sortNumbers(numbers)[rank] : numbers[rank];
}

function sortNumbers(numbers: number[]): number[] {
  // A typed array sorts by number, with -0 before 0.
  const sorted = new Float64Array(numbers).sort();
  for (let i = 0; i < sorted.length; i++) numbers[i] = sorted[i];
  return numbers;
}
