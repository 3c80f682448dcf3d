import { splitFrontMatter } from '../../../text/front-matter.js';
import type { TokenDocument } from '../definition.js';
import { DataSyntaxError } from './syntax-error.js';
import { readYaml } from './yaml.js';

const YAML_FENCE = /^(`{3,})ya?ml[ \t]*$([^]*?)^\1[ \t]*$/dgm;

/** Reads the front matter, or for want of one the fenced blocks of YAML. */
export function readMarkdown(file: string, text: string): TokenDocument {
  const { frontMatter, isOpen } = splitFrontMatter(text);
  if (isOpen)
    throw new DataSyntaxError(
      'The front matter does not end',
      { line: 1, column: 1 },
      'Put a line of only --- after it.',
    );

  const blocks = frontMatter
    ? [frontMatter]
    : Array.from(text.matchAll(YAML_FENCE), ({ indices }) => indices?.[2] ?? ([0, 0] as const));
  // With all else blank, an offset in the YAML is one in the file.
  let yaml = '';
  for (const [start, end] of blocks)
    yaml += text.slice(yaml.length, start).replace(/[^\r\n]/g, ' ') + text.slice(start, end);

  const document = readYaml(file, text, yaml);
  return { ...document, data: document.data ?? {} };
}
