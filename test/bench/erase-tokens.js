import postcssScss from 'postcss-scss';
import parseValue from 'postcss-value-parser';

/** Nobody would call these a raw design value. */
const KEYWORD = /^(?:0[a-z]*|transparent|none|inherit|normal|currentcolor)$/i;

function stylesheetsIn(name, text) {
  if (!/\.(?:vue|svelte|astro)$/.test(name)) return [{ offset: 0, css: text }];
  return Array.from(text.matchAll(/(<style[^>]*>)([^]*?)<\/style>/g), (match) => ({
    offset: match.index + match[1].length,
    css: match[2],
  }));
}

/** The uses of variables in a declaration. One with a fallback is a hook, and is left whole. */
function usesIn(declaration, offset) {
  const { prop, raws, source } = declaration;
  const valueStart = offset + source.start.offset + prop.length + raws.between.length;
  const uses = [];
  parseValue(raws.value?.scss ?? raws.value?.raw ?? declaration.value).walk((node) => {
    if (node.type !== 'function' || node.value !== 'var') return true;
    if (node.nodes.length === 1) {
      const [start, end] = [valueStart + node.sourceIndex, valueStart + node.sourceEndIndex];
      uses.push({ variable: node.nodes[0].value, property: prop, start, end });
    }
    return false;
  });
  return uses;
}

/**
 * Writes each token's value in place of its `var()`. Gives the new text and the answers:
 * where each value stands in it, and which variable stood there.
 */
export function eraseTokens({ name, text }, valueOf) {
  const uses = [];
  for (const { offset, css } of stylesheetsIn(name, text)) {
    postcssScss.parse(css, { from: name }).walkDecls(/^[a-z][a-z-]*$/, (declaration) => {
      uses.push(...usesIn(declaration, offset));
    });
  }

  const answers = [];
  let erased = '';
  let position = 0;
  for (const { variable, property, start, end } of uses) {
    const value = valueOf(variable);
    if (value === undefined || KEYWORD.test(value)) continue;
    erased += text.slice(position, start);
    answers.push({ variable, property, value, start: erased.length });
    erased += value;
    position = end;
  }
  return { name, text: erased + text.slice(position), answers };
}
