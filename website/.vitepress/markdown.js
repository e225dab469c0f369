// Plugins for markdown-it.

const SPECIFIER = /^(?:import .*|\} from )"(.+)";$/gm;
const IN_PLAYGROUND = /^(@std\/assert$|(@tydash\/)?tydash(\/|$))/;

/** Keeps Vue from evaluating `{{ name }}` in a code span. */
export function literalCode({ renderer: { rules } }) {
  const render = rules.code_inline;
  rules.code_inline = (tokens, index, ...rest) => {
    tokens[index].attrSet("v-pre", "");
    return render(tokens, index, ...rest);
  };
}

/** Whether a block is a whole program, and imports only what the playground has. */
function canRun({ info, content }) {
  const imports = [...content.matchAll(SPECIFIER)];
  return ["ts", "js"].includes(info) && imports.length > 0 &&
    imports.every(([, specifier]) => IN_PLAYGROUND.test(specifier));
}

/** Offers the playground under each example that can run there. */
export function runnableExamples({ renderer: { rules } }) {
  const render = rules.fence;
  rules.fence = (tokens, index, ...rest) => {
    const isRunnable = canRun(tokens[index]);
    const html = render(tokens, index, ...rest);
    return isRunnable ? `<RunnableExample>${html}</RunnableExample>` : html;
  };
}
