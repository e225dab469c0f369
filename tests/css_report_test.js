import { assert, assertEquals } from "@std/assert";
import { properties, report, summarize } from "../examples/css_report.ts";

function topFive(counts) {
  return Object.entries(counts).sort(([a, m], [b, n]) =>
    n - m || (a < b ? -1 : 1)
  ).slice(0, 5);
}

Deno.test("the CSS report has the figures that plain loops give", () => {
  const statuses = {}, groups = {}, shorthands = {}, experimental = [];
  let total = 0, inheritedStandard = 0;
  for (const [name, property] of Object.entries(properties)) {
    const { status, inherited, computed, groups: [group] } = property;
    total++;
    if (status === "standard" && inherited) inheritedStandard++;
    statuses[status] = (statuses[status] ?? 0) + 1;
    groups[group] = (groups[group] ?? 0) + 1;
    if (Array.isArray(computed)) shorthands[name] = computed.length;
    if (status === "experimental") experimental.push(name);
  }
  assertEquals(total, 676);
  assertEquals(summarize(properties), {
    total,
    inheritedStandard,
    statuses: topFive(statuses),
    groups: topFive(groups),
    shorthands: topFive(shorthands),
    experimental,
    borderLonghands: properties.border.computed,
  });
  const text = report(properties);
  assert(text.startsWith("676 CSS properties"));
  assert(text.includes(`${experimental.length} are experimental`));
});
