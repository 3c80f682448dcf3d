import type { Trait } from '../../parsers/site.js';
import { parseQuantity } from '../../values/quantity.js';
import { generalRole } from '../../values/roles.js';
import type { Attempt, Check } from '../attempt.js';

/** A check that objects wherever a parser has noted a trait. */
function against(
  trait: Trait,
  reason: string,
  {
    applies,
    ...rest
  }: Pick<Check, 'kinds' | 'isDoubt'> & { applies?: (attempt: Attempt) => boolean } = {},
): Check {
  return {
    ...rest,
    name: trait,
    objection: (attempt) =>
      attempt.site.traits.includes(trait) && (applies?.(attempt) ?? true) && reason,
  };
}

const validValue: Check = {
  name: 'valid-value',
  objection: ({ part }) =>
    part.obstacle === 'invalid-negative' &&
    'The property takes no negative value, so browsers drop the declaration. Remove it or its sign.',
};

const standsAlone: Check = {
  name: 'stands-alone',
  objection: ({ part }) =>
    part.substitution === 'none' &&
    'It touches the value before it. Put a space between them first.',
};

const noPrefixedFunction: Check = {
  name: 'no-prefixed-function',
  kinds: ['css'],
  objection: ({ part }) =>
    part.obstacle === 'prefixed-function' &&
    'Other browsers drop this prefixed value, but would keep it with a var() in it.',
};

const notComputedWith: Check = {
  name: 'not-computed-with',
  kinds: ['css'],
  objection({ part, declaration: { property } }) {
    if (part.substitution === 'any') return undefined;
    return /^[$@]/.test(property)
      ? 'The compiler may compute with this value, which it cannot do with a var().'
      : 'It stands in arithmetic or in a function that cannot take a var().';
  },
};

/** `16px + 4px` compiles, and `1rem + 4px` does not. */
const sameUnitInArithmetic: Check = {
  name: 'same-unit-in-arithmetic',
  kinds: ['scss', 'less'],
  objection({ part, token }) {
    const [own, other] = [part.text, token?.css ?? part.text].map(
      (text) => parseQuantity(text)?.unit,
    );
    const isNamedWeight = part.role === 'fontWeights' && part.text !== token?.css;
    return (
      part.substitution === 'static' &&
      (own !== other || isNamedWeight) &&
      `The compiler computes with it, and the token is written as ${token?.css ?? ''}.`
    );
  },
};

const apartFromTemplateTags = against(
  'in-template',
  'It touches a tag of the template, which may print more of the value.',
  {
    applies: ({ file: { text }, part: { range } }) =>
      /[%}#]\}|[%?]>/.test(text.slice(range[0] - 2, range[0])) ||
      /\{[%{#]|<[%?]/.test(text.slice(range[1], range[1] + 2)) ||
      /\{[%{#]|<[%?]/.test(text.slice(...range)),
  },
);

/** The conditions on the literal itself, and on what reads it before a browser does. */
export const LITERAL_CHECKS: readonly Check[] = [
  validValue,
  standsAlone,
  apartFromTemplateTags,
  against('module-value', 'A @value is copied as text to wherever it is used, scripts included.'),
  against(
    'mixin-pattern',
    'A variable there would be a parameter of the mixin, and no value to match.',
  ),
  against('keyframe-easing', 'The easing of a keyframe is read before variables are substituted.', {
    kinds: ['css'],
  }),
  against('read-by-less', 'Less code reads this property, and cannot compute with a var().', {
    kinds: ['css'],
  }),
  against('renamed-keyframes', 'The compiler renames keyframes, and has to see the name here.', {
    applies: ({ part }) => part.role === 'animations',
  }),
  noPrefixedFunction,
  notComputedWith,
  sameUnitInArithmetic,

  against(
    'shared-constant',
    'Code other than a style can read this constant, and would get the reference.',
  ),
  against(
    'mixed-roles',
    'Styles read this constant in different roles. Give each its own value first.',
  ),
  against('unit-in-name', 'The binding adds a unit, so take that off its name too.'),
  against('handed-over', 'The code that is given it may need the colour itself.', {
    kinds: ['css'],
  }),
  against(
    'picks-text-color',
    'The component picks the colour of its text by it, and may pick another for a token.',
    { isDoubt: true, applies: ({ declaration }) => declaration.property === 'background-color' },
  ),
  against('typed-literal', 'Its type would not allow a reference.'),
  against('native', 'React Native needs a number here, and the token is CSS text.', {
    kinds: ['js'],
    applies: ({ file, part, negated, token }) =>
      token?.references.js?.script?.unit === undefined &&
      (negated || /^[-+]?[\d.]+$/.test(file.text.slice(...part.range))),
  }),
  against(
    'layout-animation',
    'Motion corrects it during a layout animation, but only as a literal.',
    {
      applies: ({ part }) =>
        [part, part.whole].some(
          (item) => item?.role === 'borderRadius' || item?.role === 'shadows',
        ),
    },
  ),
  against(
    'may-be-theme-key',
    'The library may take it for a key of its theme, so check before you change it.',
    {
      isDoubt: true,
    },
  ),

  against(
    'class-modifier',
    'Tailwind applies the modifier after the slash only to a value that it can read.',
    { kinds: ['css'] },
  ),
  against(
    'beside-opacity-class',
    'Tailwind applies the opacity class only to a colour that it can read.',
    {
      kinds: ['css'],
      applies: ({ part }) => generalRole(part.role) === 'colors',
    },
  ),
  against(
    'beside-shadow-color',
    'Tailwind applies the shadow colour only to a shadow that it can read.',
  ),
  against(
    'animation-class',
    'Tailwind writes the keyframes only for an animation that it can read.',
  ),
];
