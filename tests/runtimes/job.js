// A report on MDN's CSS properties that takes every part of the library.
// expected.js works the same figures out without it.

/** Resolves to the calls that got through a debounce, of one for each name. */
function typeAhead({ debounce, delay }, names) {
  return new Promise((resolve) => {
    const searches = [];
    const search = debounce((name) => {
      searches.push(name);
      delay(20).then(() => resolve(searches));
    }, 5);
    for (const name of names) search(name);
  });
}

async function lookUp({ delay, mapAsync }, rows) {
  let running = 0;
  let mostAtOnce = 0;
  const lengths = await mapAsync(rows, async ({ syntax }, index) => {
    mostAtOnce = Math.max(mostAtOnce, ++running);
    await delay(index % 3);
    running--;
    return syntax.length;
  }, { concurrency: 4 });
  return { lengths, mostAtOnce };
}

/** Feeds keys that name prototypes to everything that writes by key. */
function attemptPollution({ main, fp, compat }) {
  const json =
    '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}';
  const results = [fp.merge(JSON.parse(json))({})];
  for (const library of [main, compat]) {
    results.push(
      library.merge({}, JSON.parse(json)),
      library.defaultsDeep({}, JSON.parse(json)),
      library.assign({}, JSON.parse(json)),
      library.cloneDeep(JSON.parse(json)),
      library.keyBy([{ id: "__proto__", polluted: 1 }], "id"),
    );
    for (const path of ["__proto__", "constructor.prototype"]) {
      results.push(
        library.set({}, `${path}.polluted`, 1),
        library.zipObjectDeep([`${path}.polluted`], [1]),
      );
    }
  }
  return {
    polluted: [{}, [], ...results].filter((one) => "polluted" in one).length,
    keptAsData: Object.keys(main.merge({}, JSON.parse(json))),
  };
}

/** Runs the job on the three entries, however they were loaded. */
export async function runJob(entries, properties) {
  const { main, fp, compat: _ } = entries;
  const rows = main.map(properties, (record, name) => ({ ...record, name }));
  const edited = main.set(main.cloneDeep(properties), "color.groups[1]", "Ink");
  return {
    marginSide: main.get(properties, "margin.initial[0]"),
    colorGroups: [edited.color.groups, properties.color.groups],
    byStatus: main.countBy(rows, "status"),
    inherited: main.filter(rows, { inherited: true }).length,
    firstFlex: main.chain(rows)
      .filter(({ name }) => name.startsWith("flex-"))
      .map("name").map(main.camelCase).take(3).value(),
    standardSyntax: fp.pipe(
      rows,
      fp.filter({ status: "standard" }),
      fp.map("syntax.length"),
      fp.sum,
    ),
    groups: _(rows).flatMap("groups").uniq().size(),
    longest: _.maxBy(rows, "name.length").name,
    searches: await typeAhead(main, main.keys(properties)),
    lookUps: await lookUp(main, main.take(rows, 24)),
    pollution: attemptPollution(entries),
  };
}
