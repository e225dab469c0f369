// Seeded data for the benchmarks. The same call always builds the same values.

/** The choices that data is built from, drawn from a xorshift generator. */
function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  function fraction() {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  }
  const below = (limit) => Math.floor(fraction() * limit);
  const oneOf = (choices) => choices[below(choices.length)];
  return { fraction, below, oneOf };
}

function listOf(build) {
  return (length, seed = 0) => {
    const drawn = dice(seed);
    return Array.from({ length }, (_, index) => build(drawn, index));
  };
}

/** A copy as it would arrive over the wire, with flat strings and nothing shared. */
export function parsed(value) {
  return JSON.parse(JSON.stringify(value));
}

// deno-fmt-ignore
const WORDS = [
  "harbor", "signal", "amber", "retry", "window", "north", "ledger", "quiet",
  "engine", "paper", "limit", "river", "socket", "winter", "index", "lantern",
];
const CITIES = ["Oslo", "Lima", "Pune", "Graz", "Kobe", "Cork", "Accra"];

function phrase({ oneOf }, length, separator = " ") {
  return Array.from({ length }, () => oneOf(WORDS)).join(separator);
}

export const shipments = listOf(({ fraction, below, oneOf }, index) => ({
  code: `SH${index.toString(36)}`,
  carrier: oneOf(["post", "courier", "rail", "sea", "air"]),
  kilos: Math.round(fraction() * 4000) / 100,
  insured: fraction() < 0.3,
  to: { city: oneOf(CITIES), zone: below(4) },
  scans: Array.from({ length: below(4) }, () => oneOf(CITIES)),
}));

export const requests = listOf(({ below, oneOf }, index) => ({
  serial: 80_000 + index * 3,
  status: oneOf([200, 200, 200, 204, 301, 404, 500]),
  millis: below(900),
  route: { method: oneOf(["GET", "GET", "PUT"]), path: `/${oneOf(WORDS)}` },
  retries: Array.from({ length: below(3) }, () => below(60)),
}));

export const tracks = listOf((drawn, index) => ({
  title: `${phrase(drawn, 2)} ${index}`,
  album: { label: drawn.oneOf(WORDS), year: 1990 + drawn.below(30) },
  genre: drawn.oneOf(["folk", "jazz", "metal", "soul", "techno", "opera"]),
  plays: drawn.below(2_000_000),
  explicit: drawn.fraction() < 0.1,
  moods: [drawn.oneOf(WORDS), drawn.oneOf(WORDS)],
  rating: drawn.below(5) + 1,
}));

/** Three kinds of record, each with the same roles filled by its own fields. */
export const KINDS = [{
  build: shipments,
  id: (shipment) => shipment.code,
  category: (shipment) => shipment.carrier,
  amount: (shipment) => shipment.kilos,
  parts: (shipment) => shipment.scans,
  test: (shipment) => shipment.kilos > 25,
  fields: ["carrier", "kilos", "code"],
  path: "to.city",
  pattern: { carrier: "sea", insured: true },
}, {
  build: requests,
  id: (request) => request.serial,
  category: (request) => request.status,
  amount: (request) => request.millis,
  parts: (request) => request.retries,
  test: (request) => request.status >= 300,
  fields: ["status", "millis", "serial"],
  path: "route.path",
  pattern: { status: 404 },
}, {
  build: tracks,
  id: (track) => track.title,
  category: (track) => track.genre,
  amount: (track) => track.plays,
  parts: (track) => track.moods,
  test: (track) => track.album.year < 2005,
  fields: ["genre", "plays", "title"],
  path: "album.year",
  pattern: { genre: "soul", explicit: false },
}];

/** Inputs made by `toArgs` from `length` records of each kind, and that kind's roles. */
export function tables(length, toArgs) {
  return () => KINDS.map((kind) => toArgs(parsed(kind.build(length)), kind));
}

/** Inputs made by `toArgs` from lists of integers, fractions and strings, with repeats. */
export function columns(length, toArgs = (list) => [list]) {
  const forms = [(n) => n, (n) => n / 8 + 0.01, (n) => `sku-${n}`];
  const numbers = listOf(({ below }) => below(length));
  return () =>
    forms.map((form) =>
      toArgs(
        parsed(numbers(length, 1).map(form)),
        parsed(numbers(length, 2).map(form)),
      )
    );
}

/** Inputs made by `toArgs` from `length` records of each kind, keyed by their ids. */
export function dictionaries(length, toArgs) {
  return tables(length, (records, kind) => {
    const entries = records.map((record) => [`#${kind.id(record)}`, record]);
    return toArgs(Object.fromEntries(entries), kind);
  });
}

export const readings = listOf(({ fraction }) => fraction() * 90 - 30);

/** Names of two to four words, in the styles that code and headers use. */
export const identifiers = listOf((drawn, index) => {
  const name = phrase(drawn, 2 + drawn.below(3), "_");
  return parsed(
    [
      name,
      name.toUpperCase(),
      name.replaceAll("_", "-"),
      name.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
    ][index % 4],
  );
});

/** Lines of 3 to 22 words. Some have markup, and some have accents. */
export const sentences = listOf((drawn) => {
  const aside = drawn.oneOf([
    "",
    "",
    "",
    ' <a href="/">R&D</a>',
    " crème brûlée",
  ]);
  return parsed(
    `${phrase(drawn, 2 + drawn.below(18))}${aside} ${phrase(drawn, 1)}`,
  );
});

/** A service's nested settings. Every seed gives the same keys. */
export function settings(seed) {
  const { below, oneOf } = dice(seed);
  const endpoint = () => ({ host: `${oneOf(WORDS)}.test`, port: below(9000) });
  return parsed({
    name: oneOf(WORDS),
    listen: { ...endpoint(), tls: { enabled: below(2) > 0, days: below(90) } },
    database: { primary: endpoint(), pool: { least: 1, most: below(40) } },
    logging: { level: oneOf(["warn", "info"]), sampled: below(100) / 100 },
    regions: [oneOf(CITIES), oneOf(CITIES)],
  });
}
