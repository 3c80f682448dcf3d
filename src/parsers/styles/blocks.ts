import type { ChildNode, Container, Declaration, Root } from 'postcss';
import type { ValueSyntax } from '../../values/terms.js';
import { normaliseProperty } from '../node-stream.js';
import type { Block } from '../site.js';
import { readDirective, stylesNothing, type Statement } from './statements.js';

interface Surroundings {
  /** The start of the names of Sass nested properties, such as `font-`. */
  readonly prefix: string;
  readonly inKeyframes: boolean;
  /** Less may compute with the values of a ruleset that it reads as a map. */
  readonly inVariable: boolean;
  readonly block: Block;
}

/** The statements of a PostCSS tree. Only offsets are taken from it; all text is `code`'s own. */
export function readBlocks(root: Root, code: string, syntax: ValueSyntax, top: Block): Statement[] {
  const statements: Statement[] = [];
  // In Less, `$color` reads the value of the property `color`.
  const accessed = new Set(syntax === 'less' ? code.match(/(?<=\$)[a-z-]+/g) : []);

  const addDeclaration = (node: Declaration, around: Surroundings): void => {
    const nameStart = code.indexOf(node.prop, startOf(node));
    const valueStart = code.indexOf(node.value, nameStart + node.prop.length);
    const isHack = /[*_]$/.test(node.raws.before ?? '');
    if (nameStart < 0 || valueStart < 0 || node.value.trim() === '' || isHack) return;

    const name = normaliseProperty(node.prop.replace(/\+_?$/, ''));
    const property = /^[a-z]/.test(name) ? around.prefix + name : name;
    // A keyframe's easing is read before variables are substituted.
    const isKeyframeEasing = around.inKeyframes && property.endsWith('animation-timing-function');
    const isReadByLess = around.inVariable || accessed.has(name);
    statements.push({
      kind: 'value',
      property,
      nameStart,
      range: [valueStart, valueStart + node.value.length],
      substitution: isKeyframeEasing || isReadByLess ? 'static' : 'any',
      block: around.block,
      traits: isKeyframeEasing ? ['keyframe-easing'] : isReadByLess ? ['read-by-less'] : [],
    });
  };

  const visit = (container: Container, around: Surroundings): void => {
    for (const node of container.nodes ?? []) {
      const prelude = preludeOf(node);
      const children = (node as Container).nodes;
      if (stylesNothing(prelude)) continue;

      if (node.type === 'decl' && !/^[.#][\w-]/.test(node.prop)) addDeclaration(node, around);
      else if (node.type === 'atrule' || syntax === 'less') {
        const start = startOf(node);
        const end = children ? code.indexOf('{', start) : (node.source?.end?.offset ?? code.length);
        statements.push(...readDirective(code, [start, end], syntax, around.block));
      }
      if (!children) continue;

      const nested = syntax === 'scss' ? /^([a-z-]+)\s*:$/.exec(prelude)?.[1] : undefined;
      visit(node as Container, {
        block: nested
          ? around.block
          : {
              prelude,
              outer: around.block,
              isRule: true,
              variables: variablesOf(node as Container),
            },
        prefix: nested ? `${around.prefix}${nested}-` : '',
        inKeyframes: around.inKeyframes || /^@(?:-\w+-)?keyframes\b/i.test(prelude),
        inVariable: around.inVariable || (syntax === 'less' && mayBeMap(prelude, code)),
      });
    }
  };

  const variables = variablesOf(root);
  const block = variables ? { ...top, variables } : top;
  visit(root, { prefix: '', inKeyframes: false, inVariable: false, block });
  return statements;
}

/** Whether it opens a ruleset in a variable that the file looks into, or never calls or passes on. */
function mayBeMap(prelude: string, code: string): boolean {
  const name = /^(@[\w-]+)\s*:\s*$/.exec(prelude)?.[1];
  if (name === undefined) return false;
  const isLookedInto = new RegExp(`@[\\w-]+\\[|each\\(\\s*${name}\\b`).test(code);
  return isLookedInto || !new RegExp(`${name}\\s*[()]`).test(code);
}

function startOf(node: ChildNode): number {
  return node.source?.start?.offset ?? 0;
}

function preludeOf(node: ChildNode): string {
  if (node.type === 'rule') return node.selector;
  if (node.type === 'decl') return `${node.prop}:`;
  if (node.type === 'comment') return '';
  return `@${node.name}${node.raws.afterName ?? ' '}${node.params}`;
}

function variablesOf(container: Container): Block['variables'] {
  let variables: Map<string, string> | undefined;
  for (const node of container.nodes ?? []) {
    if (node.type === 'decl' && node.prop.startsWith('--'))
      (variables ??= new Map()).set(node.prop, node.value.trim());
  }
  return variables;
}
