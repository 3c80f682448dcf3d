import { groupBy } from '../../data/group-by.js';
import type { ValuePart } from '../../values/parts.js';
import { generalRole } from '../../values/roles.js';
import type { ParsedDeclaration } from '../nodes.js';
import type { Trait } from '../site.js';
import type { Binding, Bindings } from './bindings.js';
import type { Step, Trail } from './follow.js';
import { numberOf } from './literals.js';
import { accessesOn, ancestorsOf, is, isFunction, isWrapper, keyOf, type Node } from './tree.js';

/** One literal of a script, as one style reads it. */
export interface LiteralUse {
  readonly declaration: ParsedDeclaration;
  readonly literal: Node | undefined;
  readonly trail: Trail;
}

export interface Readers {
  readonly bindings: Bindings;
  /** The offsets at which a name stands in a component's markup and styles. */
  mentionsOutsideScripts(name: string): readonly number[];
}

/**
 * Makes one declaration of each literal, however many styles read it. It notes whether they all
 * read it alike, and whether anything else reads it.
 */
export function mergeUses(uses: readonly LiteralUse[], readers: Readers): ParsedDeclaration[] {
  const groups = groupBy(uses, ({ declaration }) => declaration.range.join());
  return [...groups.values()].flatMap((group) => {
    const main = group.find(({ declaration }) => declaration.parts.length > 0) ?? group[0];
    if (!main) return [];
    const { declaration } = main;
    if (
      declaration.parts.length === 0 ||
      (group.length === 1 && main.trail.length === 0 && !isTyped(main))
    ) {
      return [declaration];
    }

    const styleReads = new Set(
      group.flatMap(({ trail }) => trail.map(({ mention }) => mention?.range[0])),
    );
    // Many styles may pass through one constant to the same content; that is checked once.
    const steps = new Map(
      group.flatMap(({ trail, literal }) =>
        trail.map((step, index) => {
          const content = trail[index + 1]?.mention ?? literal;
          const key = [
            step.binding.id.range[0],
            content?.range[0],
            step.mention === undefined,
          ].join();
          return [key, { step, content }] as const;
        }),
      ),
    );
    const signature = signatureOf(declaration);
    const traits: Trait[] = [];
    if (group.some((use) => signatureOf(use.declaration) !== signature)) traits.push('mixed-roles');
    if (group.some(isTyped)) traits.push('typed-literal');
    const isOwnedByStyles = [...steps.values()].every(({ step, content }) =>
      isReadOnlyAt(styleReads, step, content, readers),
    );
    if (!isOwnedByStyles) traits.push('shared-constant');

    const [site] = declaration.sites;
    const others = group.filter((use) => use !== main);
    const sites = [
      { ...site, traits: [...site.traits, ...traits] },
      ...others.map((use) => use.declaration.sites[0]),
    ] as const;
    return [{ ...declaration, parts: withCommonSurfaces(declaration.parts, group), sites }];
  });
}

function signatureOf({ parts }: ParsedDeclaration): string {
  const wholes = new Set(parts.map(({ whole }) => whole));
  const literals = parts.filter((part) => !wholes.has(part));
  return literals
    .map((part) => [generalRole(part.role), part.text, part.range, part.substitution].join())
    .join();
}

/** A colour that paints text here and a background there has no one surface. */
function withCommonSurfaces(
  parts: readonly ValuePart[],
  group: readonly LiteralUse[],
): ValuePart[] {
  const all = group.flatMap(({ declaration }) => declaration.parts);
  return parts.map((part) => {
    const isMixed = all.some(
      ({ range, surface }) => range[0] === part.range[0] && surface !== part.surface,
    );
    const isForOneTheme = all.some((other) => other.isForOneTheme);
    const common = isMixed && part.surface ? ({ role: 'colors', surface: undefined } as const) : {};
    return { ...part, ...common, isForOneTheme };
  });
}

/** Whether a type pins a literal down, so that other text in its place would not compile. */
function isTyped({ literal, trail }: LiteralUse): boolean {
  if (!literal) return false;
  const allows = (type: Node): boolean => {
    if (is(type, 'TSStringKeyword')) return numberOf(literal) === undefined;
    if (is(type, 'TSUnionType')) return type.types.some(allows);
    if (!is(type, 'TSTypeReference'))
      return is(type, 'TSAnyKeyword', 'TSUnknownKeyword', 'TSIndexedAccessType');
    const name = is(type.typeName, 'TSQualifiedName') ? type.typeName.right : type.typeName;
    const isWrapperType =
      is(name, 'Identifier') && /^(?:Record|Readonly|Partial|Array)$/.test(name.name);
    const inner = isWrapperType ? type.typeArguments?.params.at(-1) : undefined;
    return inner
      ? allows(inner)
      : is(name, 'Identifier') && /^const$|CSS|Css|Sx|Style/.test(name.name);
  };

  const starts = [literal, ...trail.flatMap(({ mention }) => mention ?? [])];
  return starts.some((start) => typesAround(start, trail.length > 0).some((type) => !allows(type)));
}

/** The casts around an expression and, on the way out of a constant, the types that it declares. */
function typesAround(start: Node, isInConstant: boolean): Node[] {
  const types: Node[] = [];
  for (const node of ancestorsOf(start)) {
    if (is(node, 'TSAsExpression', 'TSSatisfiesExpression', 'TSTypeAssertion'))
      types.push(node.typeAnnotation);
    else if (
      !isInConstant ||
      is(node, 'JSXAttribute', 'CallExpression', 'TaggedTemplateExpression')
    )
      break;
    else if (isFunction(node) && node.returnType) types.push(node.returnType.typeAnnotation);
    else if (is(node, 'VariableDeclarator')) {
      if (node.id.typeAnnotation) types.push(node.id.typeAnnotation.typeAnnotation);
      break;
    }
  }
  return types;
}

/** Whether `content`, inside a constant, is out of reach of all but the styles that read it. */
function isReadOnlyAt(
  styleReads: ReadonlySet<number | undefined>,
  { binding, mention }: Step,
  content: Node | undefined,
  readers: Readers,
): boolean {
  // An object that is declared as a style is one wherever it is handed on whole.
  const isStyleItself = mention === undefined;
  if (binding.isExported && !isStyleItself) return false;

  const { name } = binding.id;
  const keys = content ? keysDownTo(content, binding) : [];
  const isHarmless = (other: Node): boolean => {
    if (other === binding.id || styleReads.has(other.range[0])) return true;
    if (is(other, 'Identifier') && readers.bindings.resolve(other) !== binding) return true;
    const accessed = accessesOn(other).keys;
    if (accessed.length === 0) return isStyleItself && !is(other.parent, 'VariableDeclarator');
    return accessed.some((key, index) => index < keys.length && key !== keys[index]);
  };
  return (
    readers.bindings.mentionsOf(name).every(isHarmless) &&
    (isStyleItself ||
      readers.mentionsOutsideScripts(name).every((offset) => styleReads.has(offset)))
  );
}

/** The keys that lead from a constant to a node inside it, as far as they are certain. */
function keysDownTo(content: Node, { value }: Binding): string[] {
  let keys: string[] = [];
  for (const node of content === value ? [] : ancestorsOf(content)) {
    const key = is(node, 'Property') ? keyOf(node) : undefined;
    if (key !== undefined) keys.unshift(key);
    else if (!is(node, 'ObjectExpression') && !isWrapper(node)) keys = [];
    if (node === value) break;
  }
  return keys;
}
