import { joinPath, type Element, type Fix, type Import } from '../../src/engine/rule-api.js';

/** The tags and imports of one file. */
export interface Components {
  readonly elements: readonly Element[];
  readonly imports: readonly Import[];
  readonly sourceText: string;
}

export interface Rename {
  readonly edits: readonly Fix[];
  /** Whether every tag and import is right afterwards. */
  readonly isComplete: boolean;
}

/** The name that a tag's component is exported under. Vue also writes `OldButton` as `old-button`. */
export function componentOf({ name }: Element, { imports }: Components): string[] {
  const locals = name.includes('-') ? [name, joinPath([name], 'pascal')] : [name];
  const specifier = imports
    .flatMap(({ specifiers }) => specifiers)
    .find(({ local }) => locals.includes(local));
  return specifier && !['default', '*'].includes(specifier.imported)
    ? [specifier.imported]
    : locals;
}

/** The edits that put one component in the place of another throughout a file. */
export function renameComponent(from: string, to: string, file: Components): Rename {
  const specifiers = file.imports.flatMap((node) => node.specifiers);
  const old = specifiers.find(({ imported, local }) => imported === from || local === from);
  if (old && old.local !== from) {
    return { edits: [{ range: old.range, text: `${to} as ${old.local}` }], isComplete: true };
  }

  const tags = file.elements
    .filter((element) => componentOf(element, file).includes(from))
    .flatMap(({ name, nameRange, closingNameRange }) => {
      // A one-word tag in lower case would be an HTML element.
      const kebab = joinPath([to], 'kebab');
      const text = name === from || !kebab.includes('-') ? to : kebab;
      return [nameRange, ...(closingNameRange ? [closingNameRange] : [])].map((range) => ({
        range,
        text,
      }));
    });
  const tagsNamed = (name: string): number =>
    tags.filter(({ range }) => file.sourceText.slice(...range) === name).length;
  const mentions = (name: string): number =>
    file.sourceText.split(/[^\w$]+/).filter((word) => word === name).length;

  if (specifiers.some(({ local }) => local === to)) return { edits: tags, isComplete: true };
  if (!old) {
    // A component that the file declares itself has no known replacement in scope.
    const isDeclared = new RegExp(
      `\\b(?:function|class|const|let|var)\\s+${from.replace(/\W/g, '\\$&')}\\b`,
    ).test(file.sourceText);
    return { edits: tags, isComplete: !isDeclared };
  }
  if (old.imported !== from || mentions(to) > 0 || !/^[\w$]+$/.test(to))
    return { edits: tags, isComplete: false };

  const isStillUsed = mentions(from) > tagsNamed(from) + 1;
  return {
    edits: [{ range: old.range, text: isStillUsed ? `${from}, ${to}` : to }, ...tags],
    isComplete: true,
  };
}
