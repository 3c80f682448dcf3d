// Seeded property tests of the small languages that design-lint parses by itself.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderTemplate } from '../../src/build/tokenizer/template.js';
import { analyseValue } from '../../src/values/analyse-value.js';
import { evaluate } from '../../src/values/arithmetic.js';
import { extractComments } from '../../src/values/comments.js';
import { measure } from '../../src/values/measure.js';
import { linterWith } from '../support/marked.js';

const SEEDED = { seed: 20261220, numRuns: 300 };
const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((some) => some.join(''));

test('the parts of any value are where they say, and comparing them never throws', () => {
  const value = textOf(
    '8px',
    '-',
    '.5',
    'rem',
    '#fff',
    'red',
    'rgb(',
    'calc(',
    'var(',
    '--a',
    'url(',
    ')',
    ',',
    '/',
    ' ',
    '"',
    '\\',
    '$a',
    '#{',
    '}',
    '*',
    '1e9',
    '😀',
    'inset',
  );
  const property = fc.constantFrom(
    'margin',
    'color',
    'box-shadow',
    'font',
    'transition',
    'border',
    '--x',
    '$x',
  );
  fc.assert(
    fc.property(
      property,
      value,
      fc.constantFrom('css', 'scss', 'less', 'stylus'),
      (name, text, syntax) => {
        const { parts, references } = analyseValue(name, text, syntax);
        for (const { role, range, text: literal } of parts) {
          expect(text.slice(...range)).toBe(literal);
          expect(measure(role, literal, 16)?.key).toBe(measure(role, ` ${literal}`, 16)?.key);
        }
        for (const { name: variable, range } of references)
          expect(text.slice(...range)).toBe(variable);
      },
    ),
    { ...SEEDED, numRuns: 3000 },
  );
});

test('every spelling of a colour is equal, and a neighbour is not', () => {
  const byte = fc.integer({ min: 0, max: 255 });
  const keyOf = (css) => measure('colors', css, 16).key;
  fc.assert(
    fc.property(fc.tuple(byte, byte, byte), (rgb) => {
      const hex = `#${Buffer.from(rgb).toString('hex')}`;
      const others = [
        hex.toUpperCase(),
        `${hex}ff`,
        `rgb(${rgb.join(' ')})`,
        `rgba(${rgb},1)`,
        `color(srgb ${rgb.map((part) => part / 255).join(' ')})`,
      ];
      expect(new Set(others.map(keyOf))).toEqual(new Set([keyOf(hex)]));
      expect(keyOf(`rgb(${rgb[0] ^ 1} ${rgb[1]} ${rgb[2]})`)).not.toBe(keyOf(hex));
    }),
    SEEDED,
  );
});

test('arithmetic keeps precedence, with only the brackets that it needs', () => {
  const OPERATIONS = {
    '+': [1, (a, b) => a + b],
    '-': [1, (a, b) => a - b],
    '*': [2, (a, b) => a * b],
  };
  const bracketed = ({ text, rank }, least) => (rank < least ? `(${text})` : text);
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.nat(9).map((value) => ({ text: String(value), value, rank: 3 })),
      fc
        .tuple(tie('expression'), fc.constantFrom('+', '-', '*'), tie('expression'))
        .map(([left, sign, right]) => {
          const [rank, apply] = OPERATIONS[sign];
          return {
            text: `${bracketed(left, rank)} ${sign} ${bracketed(right, rank + 1)}`,
            value: apply(left.value, right.value),
            rank,
          };
        }),
    ),
  }));
  fc.assert(
    fc.property(
      expression,
      ({ text, value }) => void expect(evaluate(`1px * (${text})`)).toBe(`${value}px`),
    ),
    SEEDED,
  );
  fc.assert(
    fc.property(
      textOf('1', '0', 'px', '%', '(', ')', '+', '-', '/', '^', ',', ' ', 'min', 'constructor'),
      (text) => {
        expect(evaluate(text) ?? '0').toMatch(/^-?\d/);
      },
    ),
    SEEDED,
  );
});

test('comments are found outside strings and URLs, and no offset moves', () => {
  const inner = textOf('a', ' ', '//', '/* ', 'é', ':');
  const piece = fc.oneof(
    inner.map((text) => ({ written: `/* ${text} */`, comment: ` ${text} ` })),
    inner.map((text) => ({ written: `// ${text}\n`, comment: ` ${text}` })),
    inner.map((text) => ({ written: `"${text}\\""` })),
    inner.map((text) => ({ written: `url(a${text})` })),
    fc.constant({ written: 'a { b: c }\r\n' }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const { code, comments } = extractComments(
        pieces.map(({ written }) => written).join(' '),
        true,
      );
      expect(comments.map(({ text }) => text)).toEqual(
        pieces.flatMap(({ comment }) => comment ?? []),
      );
      expect(code).toBe(
        pieces
          .map(({ written, comment }) => (comment ? written.replace(/./g, ' ') : written))
          .join(' '),
      );
    }),
    SEEDED,
  );
});

test('a class is read whatever its variants and neighbours', async () => {
  const linter = linterWith();
  const variants = textOf('hover:', 'md:', 'group-hover/a:', '[&>a]:', 'data-[a=b]:', '*:');
  const neighbours = textOf(
    ' flex',
    ' w-[8px]',
    ' [',
    ' ]',
    ' bg-[url(a_b)]',
    ' p-[]',
    ' -(',
    '\n',
  );
  await fc.assert(
    fc.asyncProperty(neighbours, variants, neighbours, async (before, prefix, after) => {
      const page = (value) => `<a class="${before} ${prefix}p-[${value}]${after}">`;
      expect((await linter.lintText(page('8px'), 'a.html', { fix: true })).output).toBe(
        page('var(--space-2)'),
      );
    }),
    SEEDED,
  );
});

test("no text of a token changes a template's structure", async () => {
  const { Parser } = await import('htmlparser2');
  const structureOf = (html) => {
    const tags = [];
    new Parser({ onopentag: (name, attributes) => tags.push([name, Object.keys(attributes)]) }).end(
      html,
    );
    return tags;
  };
  const template =
    '<p title="{{ a }}" id={{ a }}x style="color: {{ a }}">{{ a }}</p><!-- {{ a }} --><style>a { b: {{ a }} }</style><script>a = "{{ a }}"</script><i></i>';
  const fill = (text) =>
    renderTemplate(template, 'a.html', {
      tokens: new Map([['a', new Map([['value', text]])]]),
      dictionary: new Map(),
      widgetFor() {},
    });
  fc.assert(
    fc.property(
      textOf('<b>', '"', "'", ' c=d', '-->', '</style>', '</script>', '\\', '\n', '{{ a }}', '$&'),
      (text) => {
        expect(structureOf(fill(text))).toEqual(structureOf(fill('x')));
      },
    ),
    SEEDED,
  );
});
