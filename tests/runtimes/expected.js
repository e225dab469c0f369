/** The figures of job.js, in its order, by plain loops. */
export function expectedFigures(properties) {
  const names = Object.keys(properties);
  const byStatus = {};
  const firstFlex = [];
  const lengths = [];
  const groups = new Set();
  let inherited = 0;
  let standardSyntax = 0;
  let longest = "";
  for (const name of names) {
    const record = properties[name];
    byStatus[record.status] = (byStatus[record.status] ?? 0) + 1;
    if (record.inherited === true) inherited++;
    if (name.startsWith("flex-") && firstFlex.length < 3) {
      firstFlex.push(name.replace(/-./g, (pair) => pair[1].toUpperCase()));
    }
    if (record.status === "standard") standardSyntax += record.syntax.length;
    for (const group of record.groups) groups.add(group);
    if (name.length > longest.length) longest = name;
    if (lengths.length < 24) lengths.push(record.syntax.length);
  }
  const [colorGroup] = properties.color.groups;
  return {
    marginSide: properties.margin.initial[0],
    colorGroups: [[colorGroup, "Ink"], [colorGroup]],
    byStatus,
    inherited,
    firstFlex,
    standardSyntax,
    groups: groups.size,
    longest,
    searches: [names.at(-1)],
    lookUps: { lengths, mostAtOnce: 4 },
    pollution: { polluted: 0, keptAsData: ["__proto__", "constructor"] },
  };
}
