// What a reader sees as one character is never cut. Intl.Segmenter is the oracle.
import { assertEquals } from "@std/assert";
import { prune, reverse, truncate } from "../mod.ts";
import { fc, property } from "./property.js";

const segmenter = new Intl.Segmenter();
const charactersOf = (text) =>
  Array.from(segmenter.segment(text), ({ segment }) => segment);

/** The assigned code points from `first` to `last`. */
function block(first, last) {
  const points = Array.from(
    { length: last - first + 1 },
    (_, i) => String.fromCodePoint(first + i),
  );
  return points.filter((point) => /\P{Cn}/u.test(point));
}

const INDIC = [0x900, 0x980, 0xa80, 0xb00, 0xc00, 0xd00];
const lettersOf = (points) => points.filter((point) => /\p{Lo}/u.test(point));

const SAMPLES = [
  "한국어 값진 닭",
  "한국어 값진 닭".normalize("NFD"),
  "하\u11ab",
  "น้ำทำงานที่บ้าน",
  "ຄຳນຳພາສາລາວ",
  "ﾊﾟｿｺﾝｶﾞｽ",
  "स्त्री ज़्यादा क्\u200dष क्\u200cष हिन्दी",
  "রাষ্ট্র র\u200d্যাব",
  "શ્રીકૃષ્ણ ଓଡ଼ିଆ ସ୍ୱର స్త్రీ സ്ത്രീ",
  "a\r\nb\n\r",
  "e\u0301🇳🇴👩🏽\u200d🚀",
];
const prose = fc.array(fc.constantFrom(...SAMPLES.flatMap(charactersOf)))
  .map((characters) => characters.join(""));

function assertReversed(text) {
  assertEquals(reverse(text), charactersOf(text).reverse().join(""));
}

property("reverse() keeps characters whole", [prose], assertReversed);

Deno.test("reverse() joins the same Indic letters across a virama", () => {
  for (const start of INDIC) {
    const ka = String.fromCodePoint(start + 0x15);
    const virama = String.fromCodePoint(start + 0x4d);
    // Malayalam's dot reph comes before its letter, and is no longer written.
    const letters = lettersOf(block(start, start + 0x7f))
      .filter((letter) => letter !== "\u0d4e");
    for (const letter of letters) {
      assertReversed(`${ka}${virama}${letter} ${letter}${virama}${ka}`);
    }
  }
});

Deno.test("reverse() joins the same Thai, Lao and half-width letters", () => {
  for (const point of [...block(0xe00, 0xeff), ...block(0xff61, 0xff9f)]) {
    assertReversed(`ก${point}ก`);
  }
});

property("truncate() keeps all the characters that fit", [
  prose,
  fc.nat(20),
], (text, length) => {
  let kept = "";
  for (const character of charactersOf(text)) {
    if ([...kept, ...character].length > length) break;
    kept += character;
  }
  assertEquals(truncate(text, length, ""), kept);
});

property(
  "prune() ends between characters",
  [prose, fc.nat(20)],
  (text, length) => {
    const kept = charactersOf(prune(text, length, ""));
    assertEquals(kept, charactersOf(text).slice(0, kept.length));
  },
);

Deno.test("truncate() cuts no character at a separator", () => {
  assertEquals(truncate("one\r\ntwo three", 9, "…", "\n"), "one…");
});

Deno.test("prune() takes each character of a script without spaces for a word", () => {
  assertEquals(prune("コーヒーを飲みたいです", 2), "コー...");
  assertEquals(prune("ทำงานทุกวันเลย", 3), "ทำง...");
  assertEquals(prune("私はTypeScriptが好きです", 7), "私は...");
  assertEquals(prune("안녕하세요 여러분 반갑습니다", 7), "안녕하세요...");
});

Deno.test("a character of a million code points is read", () => {
  for (const unit of ["\u094d", "\u094dक", "\u093c", "\u1100"]) {
    assertEquals(reverse(`क${unit.repeat(1e6)}!`)[0], "!");
  }
});
