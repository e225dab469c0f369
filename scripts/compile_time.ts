// Times the type checker on 1,000 typical calls, with tydash's declarations and
// with @types/lodash. Run it with `deno task bench:types`, which builds dist/ first.
import { createRequire } from "node:module";
import ts from "typescript";

const RUNS = 15;

// Each block has a record type of its own, so that no result is merely reused.
const CALLS = [
  `_.map(rows, "home.city")`,
  `_.map(rows, (row) => row.id)`,
  `_.filter(rows, { role: "admin" })`,
  `_.filter(rows, (row) => row.age > 18)`,
  `_.find(rows, ["id", 3])`,
  `_.groupBy(rows, "role")`,
  `_.keyBy(rows, (row) => row.name)`,
  `_.sortBy(rows, "age")`,
  `_.orderBy(rows, ["role", "age"], ["asc", "desc"])`,
  `_.uniqBy(rows, "name")`,
  `_.sumBy(rows, (row) => row.age)`,
  `_.get(rows[0], "boss.home.city")`,
  `_.set(rows[0], "home.zip", 1)`,
  `_.pick(rows[0], "id", "name")`,
  `_.omit(rows[0], "tags")`,
  `_.mapValues(rows[0].home, (value) => String(value))`,
  `_.merge({}, rows[0], { extra: true })`,
  `_.chunk(_.cloneDeep(rows), 2)`,
  `_.debounce((row: Row) => _.camelCase(row.name), 100)`,
  `_.chain(rows).filter((row) => row.age > 18).map("name").take(5).value()`,
];

function sourceFor(specifier: string): string {
  const blocks = Array.from(
    { length: 1000 / CALLS.length },
    (_, i) =>
      `namespace block${i} {
      interface Row {
        id: number; name: string; age: number; role: "admin" | "guest"; tags: string[];
        home: { city: string; zip: number }; boss?: Row; field${i}: Date;
      }
      declare const rows: Row[];
      ${CALLS.map((call, j) => `export const result${j} = ${call};`).join("\n")}
    }`,
  );
  return `import * as _ from ${JSON.stringify(specifier)};\n${
    blocks.join("\n")
  }`;
}

/** Milliseconds to parse, bind and check, as a project's `tsc --noEmit` would. */
function timeCheck(file: string): number {
  const start = performance.now();
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
  });
  const [problem] = ts.getPreEmitDiagnostics(program);
  if (problem) {
    throw new Error(ts.flattenDiagnosticMessageText(problem.messageText, "\n"));
  }
  return performance.now() - start;
}

const lodashTypes = createRequire(import.meta.url).resolve(
  "@types/lodash/package.json",
).replace("package.json", "index.js");
const libraries = {
  tydash: `${Deno.cwd()}/dist/esm/mod.js`,
  "@types/lodash": lodashTypes,
};
const folder = await Deno.makeTempDir();
try {
  const best = [Infinity, Infinity];
  for (let run = 0; run < RUNS; run++) {
    Object.values(libraries).forEach((specifier, i) => {
      Deno.writeTextFileSync(`${folder}/calls.ts`, sourceFor(specifier));
      best[i] = Math.min(best[i], timeCheck(`${folder}/calls.ts`));
    });
  }
  Object.keys(libraries).forEach((name, i) =>
    console.log(`${name}: ${Math.round(best[i])} ms`)
  );
  console.log(
    `tydash takes ${
      (best[0] / best[1]).toFixed(2)
    }x as long, with TypeScript ${ts.version}`,
  );
} finally {
  await Deno.remove(folder, { recursive: true });
}
