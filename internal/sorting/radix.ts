// Sorting numbers and text by their bits, which compares nothing.
//
// Each key becomes a code of 64 bits that orders as the key does. The codes are
// held as pairs of 32-bit halves, the low half first.

/**
 * The codes of the keys at `indexes`, if all are numbers or all are strings. That of a
 * string has only the first few units after those that all of them begin with.
 */
export function encodeKeys(
  indexes: number[],
  keys: unknown[],
): Int32Array | undefined {
  const offset = sharedPrefixLength(indexes, keys);
  if (offset === undefined) return encodeNumbers(indexes, keys);
  const texts = keys as string[];
  return encodeTexts(indexes, texts, offset, 8) ??
    encodeTexts(indexes, texts, offset, 16);
}

function encodeNumbers(
  indexes: number[],
  keys: unknown[],
): Int32Array | undefined {
  const codes = new Int32Array(indexes.length * 2);
  const float = new DataView(new ArrayBuffer(8));
  for (let i = 0; i < indexes.length; i++) {
    const key = keys[indexes[i]];
    if (typeof key !== "number" || key !== key) return undefined;
    float.setFloat64(0, key + 0); // Adding 0 makes -0 tie with it.
    // A float's bits order as it does, once those of a negative one are
    // inverted and the sign bit of any other is set.
    const high = float.getInt32(0);
    const inversion = high >> 31;
    codes[2 * i] = float.getInt32(4) ^ inversion;
    codes[2 * i + 1] = high ^ (inversion | 1 << 31);
  }
  return codes;
}

/** How many code units all the keys begin with, if all are strings. */
function sharedPrefixLength(
  indexes: number[],
  keys: unknown[],
): number | undefined {
  const first = keys[indexes[0]] as string;
  let length = Infinity;
  for (let i = 0; i < indexes.length; i++) {
    const text = keys[indexes[i]];
    if (typeof text !== "string") return undefined;
    length = Math.min(length, text.length);
    let at = 0;
    while (at < length && text.charCodeAt(at) === first.charCodeAt(at)) at++;
    length = at;
  }
  return length;
}

/**
 * As much of each text as fits from `offset` on, at `unitBits` for a code unit, or
 * `undefined` if a unit needs more. Past its end, a text is zeros.
 */
function encodeTexts(
  indexes: number[],
  texts: string[],
  offset: number,
  unitBits: 8 | 16,
): Int32Array | undefined {
  const codes = new Int32Array(indexes.length * 2);
  for (let i = 0; i < indexes.length; i++) {
    const text = texts[indexes[i]];
    const end = Math.min(text.length, offset + 64 / unitBits);
    let bitsLeft = 64;
    for (let at = offset; at < end; at++) {
      const unit = text.charCodeAt(at);
      if (unit >> unitBits !== 0) return undefined;
      bitsLeft -= unitBits;
      const half = bitsLeft < 32 ? 0 : 1;
      codes[2 * i + half] |= unit << (bitsLeft - 32 * half);
    }
  }
  return codes;
}

/** Whether the codes at positions `a` and `b` are the same. */
export function isSameCode(codes: Int32Array, a: number, b: number): boolean {
  return codes[2 * a] === codes[2 * b] && codes[2 * a + 1] === codes[2 * b + 1];
}

/** The positions of the codes, in their stable order. To descend, it inverts them in place. */
export function radixSort(codes: Int32Array, direction: number): Int32Array {
  const length = codes.length / 2;
  if (direction < 0) {
    for (let i = 0; i < codes.length; i++) codes[i] = ~codes[i];
  }
  const starts = new Int32Array(257);
  let order = new Int32Array(length);
  let moved = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  for (let half = 0; half < 2; half++) {
    // Most bits of whole or nearby numbers are the same in all of them.
    let varying = 0;
    for (let i = 0; i < length; i++) {
      varying |= codes[2 * i + half] ^ codes[half];
    }
    while (varying !== 0) {
      // A digit is the eight bits from the lowest that is still to be sorted.
      const shift = 31 - Math.clz32(varying & -varying);
      varying &= ~(255 << shift);
      starts.fill(0);
      for (let i = 0; i < length; i++) {
        starts[(codes[2 * i + half] >>> shift & 255) + 1]++;
      }
      for (let digit = 1; digit < 256; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (let i = 0; i < length; i++) {
        const digit = codes[2 * order[i] + half] >>> shift & 255;
        moved[starts[digit]] = order[i];
        starts[digit]++;
      }
      [order, moved] = [moved, order];
    }
  }
  return order;
}
