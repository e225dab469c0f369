import { assertEquals, assertThrows } from "@std/assert";
import * as lodash from "lodash-es";
import * as _ from "../mod.ts";
import { fc, property } from "./property.js";

const textOf = (units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 14, size: "max" });
const ascii = textOf([
  ..."abszABIZ01239 _-'@[`{/:",
  "st",
  "nd",
  "RD",
  "th",
  "TH",
]);
const mixed = textOf([
  ..."asABIéÉǅяЯ名ʰ𐐀𐐨123٣ '’-©ℹ❤🚀🏽🇳🇴",
  ..."\u0301\ufe0f\u200c\u200d\u{e0067}\ud83d",
  ...["st", "ND", "th", "TH"],
]);

const CLUSTER =
  /(?:\p{Regional_Indicator}{2}|.)(?:\u200d\p{Extended_Pictographic}?|\u200c|[\u{e0020}-\u{e007f}]|\p{M}|\p{Emoji_Modifier})*/gsu;
const KINDS = {
  emoji: /^(?:\p{Emoji_Presentation}|\p{Emoji}(?:\ufe0f|\p{Emoji_Modifier}))/u,
  upper: /^[\p{Lu}\p{Lt}]/u,
  lower: /^\p{Ll}/u,
  caseless: /^\p{L}/u,
  digit: /^\p{N}/u,
  apostrophe: /^['’]$/,
  separator: /^/,
};

/** The word rule, one cluster at a time. */
function slowWords(text) {
  const clusters = text.match(CLUSTER) ?? [];
  const kinds = clusters.map((cluster) =>
    Object.keys(KINDS).find((kind) => KINDS[kind].test(cluster))
  );
  const isLetter = (i) => ["upper", "lower", "caseless"].includes(kinds[i]);
  const isPlural = (i) =>
    /^s(?!\p{M})/u.test(clusters[i]) &&
    kinds[i + 1] !== "lower" &&
    !(/^[AI]s$/.test(clusters[i - 1] + clusters[i]) &&
      kinds[i + 1] === "upper");
  const holds = (before, i) =>
    isLetter(before) && isLetter(i) &&
    (kinds[i] !== "upper" ||
      kinds[before] === "upper" &&
        (kinds[i + 1] !== "lower" || isPlural(i + 1)));
  const pieces = [];
  clusters.forEach((cluster, i) => {
    const continues = holds(i - 1, i) ||
      kinds[i] === "digit" && kinds[i - 1] === "digit" ||
      kinds[i] === "apostrophe" && holds(i - 1, i + 1) ||
      kinds[i - 1] === "apostrophe" && holds(i - 2, i);
    if (continues) pieces[pieces.length - 1] += cluster;
    else {
      pieces.push(
        ["apostrophe", "separator"].includes(kinds[i]) ? "" : cluster,
      );
    }
  });
  const rules = new Intl.PluralRules("en", { type: "ordinal" });
  const suffixes = { one: "st", two: "nd", few: "rd", other: "th" };
  pieces.forEach((piece, i) => {
    if (!/^\d+$/.test(piece)) return;
    const suffix = suffixes[rules.select(Number(piece.slice(-2)))];
    if ([suffix, suffix.toUpperCase()].includes(pieces[i + 1])) {
      pieces[i] += pieces.splice(i + 1, 1, "");
    }
  });
  return pieces.filter(Boolean);
}

function assertWords(text, expected) {
  assertEquals(_.words(text).join("|"), expected);
}

Deno.test("words() cuts at separators, humps and digits", () => {
  assertWords("__toJSONString, v2beta", "to|JSON|String|v|2|beta");
  assertWords("большойДом。東京Tower", "большой|Дом|東京|Tower");
  assertEquals(_.words("?!"), []);
});

Deno.test("words() keeps an ordinal only with its own suffix", () => {
  assertWords("101stAirborne 42ND 211th", "101st|Airborne|42ND|211th");
  assertWords("12nd 3Rd 1stop 1STep", "12|nd|3|Rd|1|stop|1|S|Tep");
});

Deno.test("words() keeps an apostrophe only inside a word", () => {
  assertWords(
    "rock’n’roll CPU's O'Hara 'quoted'",
    "rock’n’roll|CPU's|O|Hara|quoted",
  );
});

Deno.test("words() keeps clusters whole", () => {
  assertWords("A\u030aR🇳🇴🇸🇪2\ufe0f\u20e3👋🏾", "A\u030aR|🇳🇴|🇸🇪|2\ufe0f\u20e3|👋🏾");
  assertWords("FAQ\u200dℹ", "FAQ\u200dℹ");
  assertWords("seeℹ\ufe0f ©2020", "see|ℹ\ufe0f|2020");
});

Deno.test("words() takes a pattern", () => {
  assertEquals(_.words("a.b c", "/\\S+/g"), ["a.b", "c"]);
  assertEquals(_.words("a.b c", null), ["a", "b", "c"]);
  assertThrows(() => _.words("a", "a"), TypeError, "words: ");
});

Deno.test("words() reads a word of a million characters", () => {
  for (const unit of ["я", "Я", "٣", "e\u0301", "\u0301"]) {
    assertEquals(
      _.words(`é ${unit.repeat(1e6)}`).length,
      unit === "\u0301" ? 1 : 2,
    );
  }
});

Deno.test("each case function joins the same words in its own way", () => {
  const expected = {
    camelCase: "zoesHtmlPage3rd",
    pascalCase: "ZoesHtmlpage3rd",
    snakeCase: "zoes_html_page_3rd",
    kebabCase: "zoes-html-page-3rd",
    slugify: "zoes-htmlpage-3rd",
    lowerCase: "zoës html page 3rd",
    upperCase: "ZOËS HTML PAGE 3RD",
    startCase: "Zoës HTML Page 3rd",
    humanCase: "Zoës html page 3rd",
  };
  for (const [name, result] of Object.entries(expected)) {
    assertEquals(_[name]("zoë's HTMLPage-3rd"), result, name);
    assertEquals(_[name](null), "", name);
  }
});

Deno.test("pascalCase() and capitalize() are strict unless told not to be", () => {
  assertEquals(_.pascalCase("innerHTML", null), "Innerhtml");
  assertEquals(_.pascalCase("innerHTML", false), "InnerHtml");
  assertEquals(_.capitalize("mcCOY"), "Mccoy");
  assertEquals(_.capitalize("mcCOY", false), "McCOY");
});

Deno.test("a final sigma is lowered as one", () => {
  assertEquals(_.capitalize("ΩΣ"), "Ως");
  assertEquals(_.camelCase("ΦΩΣ ΩΣ"), "φωςΩς");
  assertEquals(_.separatorCase("ΦΩΣ ΩΣ", "."), "φως.ως");
});

Deno.test("humanCase() drops a last id that is not alone", () => {
  assertEquals(["shopId", "ID", "grid", "id_id"].map(_.humanCase), [
    "Shop",
    "Id",
    "Grid",
    "Id",
  ]);
});

Deno.test("separatorCase() and slugify() use the separator as it is", () => {
  assertEquals(_.separatorCase("Zoë's Page", "X$1"), "zoë'sX$1page");
  assertEquals(_.slugify("Zoë's Page", "X$1"), "zoesX$1page");
  assertEquals(_.slugify("a b", null), "ab");
});

Deno.test("slugify() writes what it can in ASCII and drops the rest", () => {
  assertEquals(_.slugify("Œuvre oﬃce m² Москва x"), "oeuvre-office-m2-x");
});

Deno.test("the plain case functions change only case", () => {
  assertEquals(_.titleCase(" o'NEIL\tx-RAY "), " O'neil\tX-ray ");
  assertEquals(_.swapCase("Maß 𐐨!"), "mASS 𐐀!");
  assertEquals(_.upperFirst("𐐩aB"), "𐐁aB");
  assertEquals(_.lowerFirst("𐐁aB"), "𐐩aB");
  assertEquals(_.decapitalize("ÉTÉ"), "éTÉ");
  assertEquals(_.toLower("İ_A"), "i\u0307_a");
  assertEquals(_.toUpper(true), "TRUE");
});

Deno.test("deburr() changes only Latin letters", () => {
  assertEquals(_.deburr("Nguyễn Ǣ n\u0303\u0323 ễ"), "Nguyen Ae n e");
  const others = "ё ё\u0301 1\u20e3 ÷ ﬁ \u212a 글";
  assertEquals(_.deburr(others), others);
});

Deno.test("deburr() agrees with lodash on the letters that it knows", () => {
  for (let code = 0; code < 0x180; code++) {
    const char = String.fromCharCode(code);
    assertEquals(_.deburr(char), lodash.deburr(char));
  }
});

Deno.test("the case functions ignore what map() adds", () => {
  const texts = ["fooBar baz", "1 bAZ"];
  for (
    const fn of [
      _.words,
      _.pascalCase,
      _.capitalize,
      _.slugify,
    ]
  ) {
    assertEquals(texts.map(fn), texts.map((text) => fn(text)));
  }
});

property("words() follows the word rule", [fc.oneof(ascii, mixed)], (text) => {
  assertEquals(_.words(text), slowWords(text));
});

property("the ASCII scan agrees with the Unicode pattern", [ascii], (text) => {
  for (const fn of [_.words, _.camelCase, _.kebabCase, _.snakeCase]) {
    assertEquals(fn(text), fn(`…${text}`));
  }
});

property("a word is not split again", [mixed], (text) => {
  for (const word of _.words(text)) assertEquals(_.words(word), [word]);
});

property("the words of two texts are those of each", [mixed, ascii], (a, b) => {
  assertEquals(_.words(`${a} ${b}`), [..._.words(a), ..._.words(b)]);
});

property(
  "ASCII letters are cased as in lodash",
  [textOf("abcXYZ _-.")],
  (text) => {
    for (
      const name of [
        "words",
        "camelCase",
        "kebabCase",
        "snakeCase",
        "startCase",
        "lowerCase",
        "upperCase",
        "capitalize",
      ]
    ) {
      assertEquals(_[name](text), lodash[name](text), name);
    }
  },
);

property(
  "a slug has only a-z, 0-9 and inner hyphens",
  [mixed],
  (text) => /^(?:[a-z\d]+(?:-[a-z\d]+)*)?$/.test(_.slugify(text)),
);

Deno.test("deburr() treats a letter the same whether or not the text has marks", () => {
  for (let code = 0; code < 0x300; code++) {
    const char = String.fromCharCode(code);
    assertEquals(_.deburr(`${char} e\u0301`), `${_.deburr(char)} e`);
  }
});

Deno.test("constantCase() is snakeCase() in capitals", () => {
  assertEquals(["apiBaseURL", "où est-il", null].map(_.constantCase), [
    "API_BASE_URL",
    "OU_EST_IL",
    "",
  ]);
});

Deno.test("words() keeps the plural of an acronym with it", () => {
  assertWords(
    "userIDsByName APIs URLs2 étéIDs",
    "user|IDs|By|Name|APIs|URLs|2|été|IDs",
  );
  assertWords(
    "URLIsValid JSONAsText DBUser",
    "URL|Is|Valid|JSON|As|Text|DB|User",
  );
  assertEquals(_.snakeCase("imageURLsLeft"), "image_urls_left");
});

Deno.test("slugify() reads prose, and not names", () => {
  assertEquals(_.slugify("Rotating our URLs"), "rotating-our-urls");
  assertEquals(_.slugify("B2B on iPad, 4K"), "b2b-on-ipad-4k");
  assertEquals(_.slugify("O'Neil’s Hawaiʻi, 5'10"), "oneils-hawaii-5-10");
});

Deno.test("deburr() knows the letters of Azerbaijani and of African languages", () => {
  const letters = "əǝɛɔɓɗɖƒɣǥɨɩƙɲʉʊʋƴʒ";
  assertEquals(_.deburr(letters), "eeeobddfggiiknuuvyz");
  assertEquals(_.deburr(letters.toUpperCase()), "EEEOBDDFGGIIKNUUVYZ");
  assertEquals(_.slugify("Şəki, Eʋegbe"), "seki-evegbe");
});
