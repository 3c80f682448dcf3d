import { isList, isRecord, memberOf } from '../../../data/records.js';
import type { OpenScript, ScriptText } from '../carriers/open.js';
import type { Reading, TokenDocument } from '../definition.js';
import { defineLeaves } from './define.js';
import { leavesOf, type Leaf } from './leaves.js';
import type { ScriptLibrary } from './libraries.js';
import { Modules } from './modules.js';
import { findRoots } from './roots.js';
import { scalar, toData, type Group, type Member } from './static-value.js';
import { findStyleTemplates, type StyleTemplate } from './style-templates.js';

/** What a module holds, as two kinds of reader take it. */
export interface ScriptReading {
  /** Its default export, or the one named `tokens`, for a dialect to read. */
  readonly document: TokenDocument;
  /** Its themes and constants, which code reads as members. */
  readonly members: Reading;
  readonly templates: readonly StyleTemplate[];
}

const MAX_DEPTH = 12;

/** Reads a module without running it. If it has been run, its `exports` fill in what is not worked out. */
export function readScript(
  script: ScriptText,
  open: OpenScript,
  libraries: readonly ScriptLibrary[],
  exports?: unknown,
): ScriptReading {
  const { file } = script;
  const light = new Modules(open, 'light', libraries);
  const values = light.read(script);
  if (exports !== undefined)
    fillIn(values.exports, exports, values.exports.members.values().next().value, 0);
  const leaves = findRoots(file, values, light).flatMap((root) => leavesOf(root, file, libraries));

  if (light.expressions.hasAskedScheme) {
    const dark = new Modules(open, 'dark', libraries);
    const roots = findRoots(file, dark.read(script), dark).filter(
      ({ theme }) => theme === undefined,
    );
    const darkLeaves = roots.flatMap((root) => leavesOf(root, file, libraries));
    // A dark theme that is written out says more than one that is worked out.
    leaves.unshift(
      ...darkLeaves.filter(({ theme }) => !theme).map((leaf): Leaf => ({ ...leaf, theme: 'dark' })),
    );
  }

  const main = values.exports.members.get('default') ?? values.exports.members.get('tokens');
  return {
    document: documentOf(file, main),
    members: defineLeaves(leaves),
    templates: findStyleTemplates(values.nodes, script.text, (node) =>
      light.expressions.valueOf(node, light.statements.scopeAt(node, values.scope)),
    ),
  };
}

function documentOf(file: string, main: Member | undefined): TokenDocument {
  return {
    file,
    data: main && toData(main.value),
    locate(keys) {
      const { place } =
        keys.reduce(
          (member, key) =>
            member?.value.kind === 'group' ? (member.value.members.get(key) ?? member) : member,
          main,
        ) ?? {};
      return (
        place?.document.locate(place.keys) ?? { file, line: 1, column: 1, endLine: 1, endColumn: 1 }
      );
    },
  };
}

/** A theme that a library has made keeps its own members: those that it adds are no decisions. */
function fillIn(group: Group, data: unknown, around: Member | undefined, depth: number): void {
  if (depth > MAX_DEPTH || !around) return;
  const isClosed = group.isOpen !== true || group.madeBy !== undefined;
  const keys =
    isClosed || !(isRecord(data) || isList(data)) ? group.members.keys() : Object.keys(data);

  for (const key of [...keys]) {
    const actual = memberOf(data, key);
    const { place } = group.members.get(key) ?? around;
    let value = group.members.get(key)?.value;
    if (typeof actual === 'string' || typeof actual === 'number') {
      if (value?.kind !== 'scalar' || value.value !== actual)
        group.members.set(key, { place, value: scalar(actual) });
    } else if (isRecord(actual) || isList(actual)) {
      if (value?.kind !== 'group')
        value = { kind: 'group', members: new Map(), isList: isList(actual), isOpen: true };
      group.members.set(key, { place, value });
      fillIn(value, actual, { place, value }, depth + 1);
    }
  }
}
