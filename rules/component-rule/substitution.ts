import * as z from 'zod';
import type { Finding, RuleContext } from '../../src/engine/rule-api.js';
import { renameTags, type Rename } from './rename.js';
import type { ComponentFile, Tag } from './tags.js';

export const names = z.array(z.string().min(1)).default([]);

export const substitutions = z.strictObject({
  substitutions: z.record(z.string(), z.string().min(1)).default({}),
});

/** A rename is a fix if it leaves the imports right, and else a suggestion. */
export function withRename(finding: Finding, name: string, { edits, isComplete }: Rename): Finding {
  return isComplete
    ? { ...finding, fix: edits }
    : { ...finding, suggestions: [{ desc: `Use ${name}.`, fix: edits }] };
}

/** Reports each tag that has a substitute. `mayFix` says where swapping the tag is all it takes. */
export function substitute(
  file: ComponentFile,
  table: Readonly<Record<string, string>>,
  { components }: RuleContext,
  mayFix: (tag: Tag) => boolean = () => true,
): Finding[] {
  const substitutes = new Map(Object.entries(table));
  return file.tags.flatMap((tag) => {
    const name = tag.names.map((candidate) => substitutes.get(candidate)).find(Boolean);
    // The substitute itself has to be made of something.
    if (name === undefined || isDefinedIn(name, file)) return [];

    const source = components.find((component) => component.name === name)?.package;
    const rename = renameTags(tag, { name, source }, file);
    const finding = {
      range: tag.element.nameRange,
      message: `Use <${name}> instead of <${tag.element.name}>.`,
    };
    return withRename(finding, name, { ...rename, isComplete: rename.isComplete && mayFix(tag) });
  });
}

function isDefinedIn(name: string, { filename, sourceText }: ComponentFile): boolean {
  const declared = Array.from(
    sourceText.matchAll(/\b(?:function|class|const)\s+([A-Z][\w$]*)/g),
    (match) => match[1],
  );
  return declared.includes(name) || /([^\\/]+)\.(?:vue|svelte)$/.exec(filename)?.[1] === name;
}
