import { fromHunk, type FileEdit, type Replacement } from './edits.js';

const PATCH = /^[^\n]*\*\*\* Begin Patch\s*?\n([^]*?)^\s*\*\*\* End Patch/gm;
const SECTION_START = /^(?=\*\*\* (?:Add|Update|Delete) File: )/m;

/** The edits of the patches in a command, in the format of Codex's `apply_patch`. */
export function readPatches(command: string): FileEdit[] {
  return [...command.replaceAll('\r\n', '\n').matchAll(PATCH)]
    .flatMap(([, body = '']) => body.split(SECTION_START))
    .flatMap(readSection);
}

function readSection(section: string): FileEdit[] {
  const [header = '', ...lines] = section.trimEnd().split('\n');
  const [, action, name = ''] = /^\*\*\* (Add|Update) File: (.+)/.exec(header) ?? [];
  if (action === undefined) return [];

  const file = (/^\*\*\* Move to: (.+)/.exec(lines[0] ?? '')?.[1] ?? name).trim();
  if (action === 'Add') return [{ file, before: '' }];
  return [{ file, replacements: readHunks(lines.filter((line) => !line.startsWith('***'))) }];
}

/** A hunk has no line number. It may name the lines above it, each after an `@@`. */
function readHunks(lines: readonly string[]): Replacement[] {
  const hunks: { below: string[]; lines: string[] }[] = [];
  for (const line of lines) {
    const isHeading = line.startsWith('@@');
    let hunk = hunks.at(-1);
    if (!hunk || (isHeading && hunk.lines.length > 0))
      hunks.push((hunk = { below: [], lines: [] }));
    if (isHeading) hunk.below.push(line.slice(2).trim());
    else hunk.lines.push(line);
  }
  return hunks.map((hunk) => ({ ...fromHunk(hunk.lines), below: hunk.below.filter(Boolean) }));
}
