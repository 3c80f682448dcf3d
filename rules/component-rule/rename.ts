import { joinPath, type Fix, type Import } from '../../src/engine/rule-api.js';
import { isInPackage, type ComponentFile, type Tag } from './tags.js';

export interface Target {
  readonly name: string;
  /** The module to import it from, and its name there if that is another. */
  readonly source?: string;
  readonly imported?: string;
  /** Whether it can be taken to need no import. */
  readonly mayBeGlobal?: boolean;
}

export interface Rename {
  readonly edits: readonly Fix[];
  /** Whether every tag and import is right afterwards. */
  readonly isComplete: boolean;
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/**
 * The edits that put a component in the place of a tag. All the tags of that name are renamed in
 * one go, since they share their import.
 */
export function renameTags(tag: Tag, target: Target, file: ComponentFile): Rename {
  const { specifier, element } = tag;
  const { name, source, imported = name } = target;
  const isAliased =
    specifier &&
    specifier.imported !== specifier.local &&
    !['default', '*'].includes(specifier.imported);
  if (isAliased && source === tag.source && imported === name && !element.name.includes('.')) {
    return {
      edits: [{ range: specifier.range, text: `${name} as ${specifier.local}` }],
      isComplete: true,
    };
  }

  const existing = file.imports
    .filter((node) => source === undefined || isInPackage(node.source, source))
    .flatMap(({ specifiers }) => specifiers)
    .find(
      ({ local, imported: exported }) => local === name || (exported === name && imported === name),
    );
  const alike = file.tags.filter(
    (other) => other.names[0] === tag.names[0] && other.specifier === specifier,
  );
  const edits = alike.flatMap((other) => tagEdits(other, existing?.local ?? name));

  if (existing || name.includes('-')) return { edits, isComplete: true };
  if (source === undefined) {
    return {
      edits,
      isComplete:
        isDeclared(name, file) || (Boolean(target.mayBeGlobal) && !isDeclared(element.name, file)),
    };
  }
  if (mentionsOf(name, file) > 0 || !IDENTIFIER.test(name)) return { edits, isComplete: false };

  const spelt = imported === name ? name : `${imported} as ${name}`;
  const isNamedImport =
    specifier && tag.source === source && !['default', '*'].includes(specifier.imported);
  if (!isNamedImport) {
    const addition = addImport(spelt, source, file);
    return { edits: addition ? [addition, ...edits] : edits, isComplete: addition !== undefined };
  }

  const oldText = file.sourceText.slice(...specifier.range);
  const renamed = edits.filter(
    ({ range }) => file.sourceText.slice(...range) === specifier.local,
  ).length;
  const isStillUsed = mentionsOf(specifier.local, file) > renamed + 1;
  return {
    edits: [
      { range: specifier.range, text: isStillUsed ? `${oldText}, ${spelt}` : spelt },
      ...edits,
    ],
    isComplete: true,
  };
}

function tagEdits({ element: { name, nameRange, closingNameRange } }: Tag, to: string): Fix[] {
  // A one-word tag in lower case would be an HTML element.
  const kebab = joinPath([to], 'kebab');
  const text = name.includes('-') && kebab.includes('-') ? kebab : to;
  return [nameRange, ...(closingNameRange ? [closingNameRange] : [])].map((range) => ({
    range,
    text,
  }));
}

function mentionsOf(name: string, { sourceText }: ComponentFile): number {
  return sourceText.split(/[^\w$]+/).filter((word) => word === name).length;
}

function isDeclared(name: string, { sourceText }: ComponentFile): boolean {
  return Array.from(sourceText.matchAll(/\b(?:function|class|const|let|var)\s+([\w$]+)/g)).some(
    (match) => match[1] === name,
  );
}

function addImport(
  specifier: string,
  source: string,
  { imports, sourceText, filename }: ComponentFile,
): Fix | undefined {
  const textOf = ({ range }: Import): string => sourceText.slice(...range);
  const values = imports.filter((node) => /^import\b/.test(textOf(node)));

  const sibling = values
    .find((node) => node.source === source && !/^import\s+type\b/.test(textOf(node)))
    ?.specifiers.at(-1);
  if (sibling && !['default', '*'].includes(sibling.imported)) {
    return { range: [sibling.range[1], sibling.range[1]], text: `, ${specifier}` };
  }

  // A Vue component without `<script setup>` would also have to register it.
  if (filename.endsWith('.vue') && !/<script[^>]*\ssetup\b/.test(sourceText)) return undefined;
  const newline = sourceText.includes('\r\n') ? '\r\n' : '\n';
  const last = values.at(-1);
  if (last) {
    const quote = sourceText.charAt(last.sourceRange[1]);
    const indent =
      /[ \t]*$/.exec(
        sourceText.slice(sourceText.lastIndexOf('\n', last.range[0]) + 1, last.range[0]),
      )?.[0] ?? '';
    const statement = `import { ${specifier} } from ${quote}${source}${quote}${textOf(last).endsWith(';') ? ';' : ''}`;
    return { range: [last.range[0], last.range[0]], text: `${statement}${newline}${indent}` };
  }

  // With no import to go by, only the very top of a module with no directive is certain.
  const isPlainModule =
    /\.[jt]sx$/.test(filename) && /^(?:export|const|function)\b/.test(sourceText);
  return isPlainModule
    ? { range: [0, 0], text: `import { ${specifier} } from '${source}';${newline}` }
    : undefined;
}
