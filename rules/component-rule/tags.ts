import {
  joinPath,
  type ComponentDefinition,
  type Element,
  type Finding,
  type Import,
  type ImportSpecifier,
  type RuleContext,
  type RuleListener,
} from '../../src/engine/rule-api.js';

/** An element, with what the file's imports say about it. */
export interface Tag {
  readonly element: Element;
  /** Whether it is a component or a custom element, and not HTML. */
  readonly isComponent: boolean;
  /** The names that it may be listed under: as it is exported, or as it is written. */
  readonly names: readonly string[];
  readonly specifier?: ImportSpecifier;
  /** The module that it is imported from. */
  readonly source?: string;
}

export interface ComponentFile {
  readonly tags: readonly Tag[];
  readonly imports: readonly Import[];
  readonly filename: string;
  readonly sourceText: string;
}

/** Collects the tags and imports of a file, and reports what `check` finds in them. */
export function onComponents(
  context: RuleContext,
  check: (file: ComponentFile) => Finding[],
): RuleListener {
  const elements: Element[] = [];
  const imports: Import[] = [];
  return {
    Element: (node) => elements.push(node),
    Import: (node) => imports.push(node),
    onEnd() {
      const { filename, sourceText } = context;
      const bindings = new Map(
        imports.flatMap(({ source, specifiers }) =>
          specifiers.map((specifier) => [specifier.local, { source, specifier }]),
        ),
      );
      const tags = elements.map((element) => toTag(element, bindings, filename));
      for (const finding of check({ tags, imports, filename, sourceText })) context.report(finding);
    },
  };
}

function toTag(
  element: Element,
  bindings: ReadonlyMap<string, Pick<Required<Tag>, 'source' | 'specifier'>>,
  filename: string,
): Tag {
  const { name } = element;
  const isComponent = /[-.]/.test(name) || (/^[A-Z]/.test(name) && !/\.html?$/.test(filename));
  if (!isComponent) return { element, isComponent, names: [name.toLowerCase()] };

  // Vue also writes `OldButton` as `old-button`.
  const spellings =
    name.includes('-') && filename.endsWith('.vue') ? [name, joinPath([name], 'pascal')] : [name];
  const [head = '', ...members] = name.split('.');
  const binding = [...spellings, head].map((local) => bindings.get(local)).find(Boolean);
  const imported = binding?.specifier.imported ?? 'default';

  const path = imported === '*' ? members : [imported, ...members];
  return {
    element,
    isComponent,
    ...binding,
    names: imported === 'default' ? spellings : [path.join('.')],
  };
}

export function isInPackage(source: string | undefined, packageName: string): boolean {
  return source === packageName || Boolean(source?.startsWith(`${packageName}/`));
}

/** Whether a tag only shares its name with a listed component. */
export function isFromElsewhere({ source }: Tag, listed: ComponentDefinition | undefined): boolean {
  return (
    source !== undefined && listed?.package !== undefined && !isInPackage(source, listed.package)
  );
}

/**
 * The tags of the design system's components: those that a rule's options name, or else those that
 * the config lists, or else all components.
 */
export function systemTags(
  { tags }: ComponentFile,
  scope: { readonly names: readonly string[]; readonly packages: readonly string[] },
  components: readonly ComponentDefinition[],
): Tag[] {
  const hasScope = scope.names.length + scope.packages.length > 0;
  return tags.filter((tag) => {
    if (!tag.isComponent) return false;
    if (hasScope)
      return (
        tag.names.some((name) => scope.names.includes(name)) ||
        scope.packages.some((name) => isInPackage(tag.source, name))
      );
    return (
      components.length === 0 ||
      components.some((listed) => tag.names.includes(listed.name) && !isFromElsewhere(tag, listed))
    );
  });
}
