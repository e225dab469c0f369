// Turns MDN's data on CSS properties (CC0) into a short report.
// Run it with `deno task example`.
import {
  aggregate,
  chain,
  filter,
  flatMap,
  innerJoin,
  map,
  padEnd,
  padStart,
  seriesPhrase,
  size,
  takeSorted,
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

/** The figures of the report. */
export function summarize(all: Record<string, Property>) {
  const rows = map(all, (property, name) => ({ ...property, name }));
  const links = flatMap(
    rows,
    ({ name, computed }) =>
      Array.isArray(computed)
        ? computed.map((longhand) => ({ shorthand: name, longhand }))
        : [],
  );

  const groups = aggregate(rows, { name: "groups[0]" }, {
    count: size,
    standard: (members) => size(filter(members, { status: "standard" })),
  });
  // A link holds only the longhand's name. The join brings in the rest of it.
  const shorthands = aggregate(
    innerJoin(links, rows, "longhand", "name"),
    { name: ([link]) => link.shorthand },
    {
      count: size,
      standard: (pairs) =>
        size(filter(pairs, ([, longhand]) => longhand.status === "standard")),
    },
  );

  return {
    total: rows.length,
    groups: takeSorted(groups, 5, "-count", "name"),
    shorthands: takeSorted(shorthands, 5, "-count", "name"),
    experimental: chain(rows).filter({ status: "experimental" }).map("name")
      .value(),
  };
}

interface Line {
  name: string | undefined;
  count: number;
  standard: number;
}

function table(title: string, lines: Line[]): string {
  const print = (name: unknown, count: unknown, standard: unknown) =>
    padEnd(`${name}`, 36) + padStart(`${count}`, 4) +
    padStart(`${standard}`, 10);
  return [
    print(title, "all", "standard"),
    ...lines.map(({ name, count, standard }) =>
      print(`  ${name}`, count, standard)
    ),
  ].join("\n");
}

/** The report, as text. */
export function report(all: Record<string, Property>): string {
  const { total, groups, shorthands, experimental } = summarize(all);
  const examples = chain(experimental).reject((name) => name.startsWith("-"))
    .take(3).value();
  return [
    `${total} CSS properties.`,
    table("Largest groups", groups),
    table("Shorthands with most longhands", shorthands),
    `${experimental.length} are experimental, such as ${
      seriesPhrase(examples)
    }.`,
  ].join("\n\n");
}

if (import.meta.main) console.log(report(properties));
