// Reads the JSDoc comment of a declaration.
import ts from "typescript";

/** The parts of a comment, as Markdown with each paragraph on one line. */
export interface Doc {
  /** The first paragraph of the description. */
  summary: string;
  description: string;
  /** The code of each example. */
  examples: string[];
  /** What follows each tag but `@example`, such as `["param", "n How many."]`. */
  tags: [name: string, text: string][];
}

/** Joins the lines of each paragraph, and of each item of a list. */
function unwrap(text: string): string {
  return text.trim().replace(/(?<=.)\n(?!- |\n) */g, " ");
}

/** The comment before `node`. Without one, every part is empty. */
export function docOf(node: ts.Node): Doc {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const text = (comment?.getText() ?? "").slice("/**".length, -"*/".length)
    .replace(/^ *\*( |$)/gm, "");
  // TypeScript's own list of tags would have an example's `@ts-expect-error`.
  const [opening, ...blocks] = text.split(/^ ?@/m);
  const description = unwrap(opening);
  return {
    summary: description.split("\n")[0],
    description,
    examples: [...text.matchAll(/^```ts\n([^]*?)^```/gm)]
      .map(([, code]) => code),
    tags: blocks.filter((block) => !block.startsWith("example"))
      .map((block) => {
        const [name, ...words] = unwrap(block).split(" ");
        return [name, words.join(" ")];
      }),
  };
}
