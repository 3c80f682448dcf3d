import { Excerpt } from '../excerpt.js';
import type { NodeStream } from '../node-stream.js';
import { FileScripts } from '../scripts/file-scripts.js';
import { MARKUP_STYLE, type Flavour } from '../scripts/flavours.js';
import { textOf } from '../scripts/literals.js';
import { blockAt } from '../scripts/placing.js';
import { is, keyOf, type Node, type NodeOf } from '../scripts/tree.js';
import { angularBindings } from './angular-bindings.js';
import { holdsStyles, readStyleAttribute } from './attributes.js';
import { readMarkup } from './html-markup.js';
import { withoutTemplateTags } from './template-tags.js';

/** Reads the `styles`, `template` and `host` of the components and directives in a script. */
export async function readAngularComponents(stream: NodeStream, file: FileScripts): Promise<void> {
  // The names in a template are members of its class, and none of the file's.
  const templates = await FileScripts.open(stream, []);

  for (const entry of file.scripts.flatMap(({ nodes }) => nodes.flatMap(metadataOf))) {
    const { value } = entry;
    const key = keyOf(entry);
    const flavour: Flavour = { ...MARKUP_STYLE, block: blockAt(entry.parent) };
    if (key === 'template') readTemplate(value, stream, templates);
    else if (key === 'host') readHost(value, flavour, stream, templates);
    else if (key === 'styles')
      file.styles.readStyle({ node: value, trail: [] }, { ...flavour, nests: true });
  }
  await templates.finish();
}

/** No other decorator of Angular has these keys, so its name does not matter. */
function metadataOf(node: Node): NodeOf<'Property'>[] {
  const isOfClass = is(node, 'Decorator') && is(node.parent, 'ClassDeclaration');
  return isOfClass && is(node.expression, 'CallExpression')
    ? entriesOf(node.expression.arguments[0])
    : [];
}

function entriesOf(node: Node | undefined): NodeOf<'Property'>[] {
  return is(node, 'ObjectExpression')
    ? node.properties.filter((entry) => is(entry, 'Property'))
    : [];
}

function readTemplate(node: Node, stream: NodeStream, scripts: FileScripts): void {
  const pieces = textOf(node, stream.text)?.pieces ?? [];
  const html = withoutTemplateTags(
    stream,
    new Excerpt(pieces.map((piece) => ({ ...piece, hole: undefined }))),
  );
  const flavour: Flavour = { ...MARKUP_STYLE, traits: ['in-template'] };
  const { styles } = scripts;
  const readBinding = angularBindings(stream, scripts, stream.text[node.range[0]]);
  for (const { content } of readMarkup(stream, html, { styles, flavour, readBinding }).styleBlocks)
    styles.readCss(content, flavour);
}

function readHost(node: Node, flavour: Flavour, stream: NodeStream, scripts: FileScripts): void {
  const readBinding = angularBindings(stream, scripts);
  for (const entry of entriesOf(node)) {
    const name = keyOf(entry) ?? '';
    const value = textOf(entry.value, stream.text);
    if (!value || readBinding({ tag: '', name, value, flavour })) continue;
    if (holdsStyles(stream, '', name)) readStyleAttribute(scripts.styles, name, value, flavour);
  }
}
