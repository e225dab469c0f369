// What the generated docs say about a function's entry, and about mutation.

/** The entry that exports `file`: "arrays" for "./arrays_sets.ts". */
export function entryOf(file: string): string {
  return file.match(/[a-z]+/)![0];
}

/** The heading and the `@category` of an entry: "Arrays". */
export function titleOf(entry: string): string {
  return entry[0].toUpperCase() + entry.slice(1);
}

/** Whether the summary of a function says that it changes its argument. */
export function mutates(summary: string): boolean {
  return summary.includes("**It mutates");
}
