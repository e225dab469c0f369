import { assert, assertEquals } from "@std/assert";
import { properties, report, summarize } from "../examples/css_report.ts";

function tally(lines, name, { status }) {
  lines[name] ??= { name, count: 0, standard: 0 };
  lines[name].count++;
  if (status === "standard") lines[name].standard++;
}

function topFive(lines) {
  return Object.values(lines)
    .sort((a, b) => b.count - a.count || (a.name < b.name ? -1 : 1))
    .slice(0, 5);
}

Deno.test("the CSS report has the figures that plain loops give", () => {
  const groups = {};
  const shorthands = {};
  const experimental = [];
  for (const [name, property] of Object.entries(properties)) {
    tally(groups, property.groups[0], property);
    if (Array.isArray(property.computed)) {
      for (const longhand of property.computed) {
        tally(shorthands, name, properties[longhand]);
      }
    }
    if (property.status === "experimental") experimental.push(name);
  }
  assertEquals(summarize(properties), {
    total: 676,
    groups: topFive(groups),
    shorthands: topFive(shorthands),
    experimental,
  });
  const text = report(properties);
  assert(text.startsWith("676 CSS properties"));
  assert(text.includes(`${experimental.length} are experimental`));
});
