// Turns MDN's data on CSS properties (CC0) into a short report.
// Run it with `deno task example`.
import {
  chain,
  countBy,
  filter,
  get,
  keys,
  map,
  mapValues,
  padEnd,
  padStart,
  pickBy,
  seriesPhrase,
  size,
} from "../mod.ts";
import mdn from "mdn-data/css/properties.json" with { type: "json" };

/** The fields of MDN's records that the report reads. */
export interface Property {
  groups: string[];
  status: string;
  inherited: boolean;
  /** For a shorthand, the names of its longhands. */
  computed: string | string[];
}

/** Every CSS property, by name. */
export const properties = mdn as Record<string, Property>;

/** A chain with no source is a function. This one ranks a record of counts. */
const topFive = chain<Record<string, number>>().toPairs().sortBy("-1", "0")
  .take(5);

/** The figures of the report. */
export function summarize(all: Record<string, Property>) {
  const shorthands = pickBy(all, ({ computed }) => Array.isArray(computed));
  return {
    total: size(all),
    inheritedStandard: size(
      filter(all, { status: "standard", inherited: true }),
    ),
    statuses: topFive(countBy(all, "status")),
    groups: topFive(countBy(map(all, "groups[0]"))),
    shorthands: topFive(mapValues(shorthands, "computed.length")),
    experimental: keys(pickBy(all, { status: "experimental" })),
    borderLonghands: get(all, "border.computed", []),
  };
}

function table(title: string, rows: [string, number][]): string {
  const lines = rows.map(([name, count]) =>
    `  ${padEnd(name, 36)}${padStart(count, 4)}`
  );
  return [title, ...lines].join("\n");
}

/** The report, as text. */
export function report(all: Record<string, Property>): string {
  const figures = summarize(all), { experimental } = figures;
  const examples = chain(experimental).reject((name) => name.startsWith("-"))
    .take(3).value();
  return [
    `${figures.total} CSS properties, of which ${figures.inheritedStandard} are standard and inherited.`,
    table("By status", figures.statuses),
    table("Largest groups", figures.groups),
    table("Shorthands with most longhands", figures.shorthands),
    `${experimental.length} are experimental, such as ${
      seriesPhrase(examples)
    }.`,
    `"border" sets ${seriesPhrase(figures.borderLonghands)}.`,
  ].join("\n\n");
}

if (import.meta.main) console.log(report(properties));
