// Makes Tailwind projects at random. Keys and values are few, so that they often meet.

const KEYS = 'a a a b b body lg sm bold 2 4 6 50 center cover solid t-a x-4 red-500 DEFAULT'.split(
  ' ',
);

const VALUES = {
  color: ['#123456', '#7c3aed', '#0a66c2', '#ef4444', '#ffffff'],
  space: ['16px', '8px', '18px', '24px', '1px', '0.5rem'],
  radius: ['8px', '10px', '4px', '14px'],
  width: ['1px', '2px', '3px', '4px'],
  size: ['14px', '18px', '11px'],
  weight: ['700', '600', '450'],
  family: ['Plover', 'Wren'],
  leading: ['24px', '1.25', '1.1', '16px'],
  tracking: ['0.05em', '0.2em', '-0.025em'],
  shadow: ['0 1px 2px #00000033', '0 4px 8px #123456'],
  blur: ['8px', '12px', '5px'],
  opacity: ['0.5', '0.3'],
  layer: ['10', '50', '70'],
  time: ['300ms', '150ms', '250ms'],
  image: ['linear-gradient(red, blue)'],
};

/** The scale in a config, its namespace in `@theme`, its kind of value, and the utilities that read it. */
const SCALES = [
  ['colors', 'color', 'color', 'bg text border border-t fill stroke caret accent decoration'],
  ['colors', 'color', 'color', 'bg text divide outline ring ring-offset shadow placeholder from'],
  ['colors', 'color', 'color', 'bg text border'],
  ['spacing', 'spacing', 'space', 'p px m -mt gap gap-x space-x top scroll-m scroll-p leading'],
  ['spacing', 'spacing', 'space', 'p m border-spacing inset'],
  ['backgroundColor', 'background-color', 'color', 'bg from'],
  ['textColor', 'text-color', 'color', 'text'],
  ['borderColor', 'border-color', 'color', 'border border-t divide'],
  ['divideColor', 'divide-color', 'color', 'divide'],
  ['ringColor', 'ring-color', 'color', 'ring'],
  ['ringOffsetColor', 'ring-offset-color', 'color', 'ring-offset'],
  ['outlineColor', 'outline-color', 'color', 'outline'],
  ['caretColor', 'caret-color', 'color', 'caret'],
  ['accentColor', 'accent-color', 'color', 'accent'],
  ['placeholderColor', 'placeholder-color', 'color', 'placeholder'],
  ['textDecorationColor', 'text-decoration-color', 'color', 'decoration'],
  ['boxShadowColor', 'box-shadow-color', 'color', 'shadow'],
  ['gradientColorStops', 'gradient-color-stops', 'color', 'from'],
  ['fill', 'fill', 'color', 'fill'],
  ['stroke', 'stroke', 'color', 'stroke'],
  ['padding', 'padding', 'space', 'p px'],
  ['margin', 'margin', 'space', 'm -mt'],
  ['gap', 'gap', 'space', 'gap gap-x'],
  ['space', 'space', 'space', 'space-x'],
  ['inset', 'inset', 'space', 'top inset'],
  ['scrollMargin', 'scroll-margin', 'space', 'scroll-m'],
  ['scrollPadding', 'scroll-padding', 'space', 'scroll-p'],
  ['borderSpacing', 'border-spacing', 'space', 'border-spacing'],
  ['borderRadius', 'radius', 'radius', 'rounded rounded-t'],
  ['borderWidth', 'border-width', 'width', 'border border-t border-x divide-x'],
  ['divideWidth', 'divide-width', 'width', 'divide-x'],
  ['ringWidth', 'ring-width', 'width', 'ring'],
  ['outlineWidth', 'outline-width', 'width', 'outline'],
  ['ringOffsetWidth', 'ring-offset-width', 'width', 'ring-offset'],
  ['strokeWidth', 'stroke-width', 'width', 'stroke'],
  ['textDecorationThickness', 'text-decoration-thickness', 'width', 'decoration'],
  ['fontSize', 'text', 'size', 'text'],
  ['fontSize', 'text', 'size', 'text'],
  ['fontWeight', 'font-weight', 'weight', 'font'],
  ['fontFamily', 'font', 'family', 'font'],
  ['lineHeight', 'leading', 'leading', 'leading'],
  ['letterSpacing', 'tracking', 'tracking', 'tracking'],
  ['boxShadow', 'shadow', 'shadow', 'shadow'],
  ['blur', 'blur', 'blur', 'blur backdrop-blur'],
  ['backdropBlur', 'backdrop-blur', 'blur', 'backdrop-blur'],
  ['opacity', 'opacity', 'opacity', 'opacity'],
  ['zIndex', 'z-index', 'layer', 'z'],
  ['transitionDuration', 'transition-duration', 'time', 'duration'],
  ['backgroundImage', 'background-image', 'image', 'bg'],
].map(([name, namespace, kind, utilities]) => ({
  name,
  namespace,
  kind,
  utilities: utilities.split(' '),
}));

/** The classes without which a utility shows nothing. */
const COMPANIONS = {
  from: 'bg-gradient-to-r',
  ring: 'ring-offset-1',
  'ring-offset': 'ring-2 ring-offset-[5px]',
};
const PROPERTIES = { color: 'color', space: 'padding', radius: 'border-radius', size: 'font-size' };

class Setup {
  files = {};
  /** The scales that it plays with, and the keys and values that it has given them. */
  scales;
  given = [];
  prefix = '';

  constructor(seed) {
    this.state = seed;
    const first = this.pick(SCALES);
    const related = SCALES.filter(({ utilities }) =>
      utilities.some((name) => first.utilities.includes(name)),
    );
    this.scales = [
      first,
      this.pick(SCALES.slice(0, 3)),
      this.pick(SCALES.slice(3, 5)),
      ...this.times(2, () => this.pick(related)),
      ...this.times(3, () => this.pick(SCALES)),
    ];
  }

  random() {
    this.state = (this.state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
  }

  pick = (items) => items[Math.floor(this.random() * items.length)];
  chance = (share) => this.random() < share;
  maybe = (share, make) => (this.chance(share) ? make() : '');
  times = (count, make) => Array.from({ length: count }, make);

  shuffled(items) {
    const ranked = items.map((item) => [this.random(), item]);
    return ranked.sort(([first], [second]) => first - second).map(([, item]) => item);
  }

  entry(scale = this.pick(this.scales)) {
    const entry = { scale, key: this.pick(KEYS), value: this.pick(VALUES[scale.kind]) };
    this.given.push(entry);
    return entry;
  }

  /** The name of a class that a fix is likely to write. */
  likelyClass() {
    const { scale, key } = this.pick(this.given) ?? this.entry();
    return this.chance(0.3) ? 'p-4' : `${this.pick(scale.utilities).replace(/^-/, '')}-${key}`;
  }

  scaleInConfig(scale) {
    const entries = this.times(2, () => {
      const { key, value } = this.entry(scale);
      if (scale.kind === 'size' && this.chance(0.4))
        return [key, [value, this.pick(['30px', { letterSpacing: '1px' }])]];
      const isNested = this.chance(scale.kind === 'color' ? 0.3 : 0.05);
      return isNested
        ? [this.pick(['a', 'red', 't']), { [this.pick(['DEFAULT', '500', 'a'])]: value }]
        : [scale.kind === 'color' && this.chance(0.1) ? 'red' : key, value];
    });
    const code = JSON.stringify(Object.fromEntries(entries));
    const general = { color: 'colors', space: 'spacing' }[scale.kind];
    if (general && general !== scale.name && this.chance(0.2)) {
      const parts = this.shuffled([`...theme('${general}')`, `...${code}`]);
      return `({ theme }) => ({ ${parts.join(', ')} })`;
    }
    // The reader cannot work this out, nor know which classes of another scale it would claim.
    const hasNoRival = ['space', 'radius', 'leading', 'blur', 'time'].includes(scale.kind);
    return this.chance(0.1) && hasNoRival ? `JSON.parse('${code}')` : code;
  }

  config(version, depth = 0) {
    const scales = (count) => {
      const chosen = new Map(
        this.times(count, () => this.pick(this.scales)).map((s) => [s.name, s]),
      );
      return Array.from(chosen, ([name, scale]) => `${name}: ${this.scaleInConfig(scale)},`).join(
        ' ',
      );
    };
    const presets = () => {
      const count = this.pick(version === 3 && depth > 0 ? [0, 1] : [1, 2]);
      return `presets: [${this.times(count, () => this.config(version, depth + 1))}],`;
    };
    const plugin = () =>
      `plugins: [({ addUtilities }) => addUtilities({ '.${this.likelyClass().toLowerCase()}': { order: '3' } })],`;
    return `{
      ${this.maybe(depth < 2 ? 0.3 : 0, presets)}
      theme: { ${scales(this.pick([0, 0, 1, 2]))} extend: { ${scales(this.pick([1, 3, 5]))} } },
      ${this.maybe(0.1, plugin)}
      ${this.maybe(depth === 0 ? 0.1 : 0, () => `blocklist: ['${this.likelyClass()}'],`)}
      ${depth === 0 && version === 3 ? `prefix: '${this.prefix}',` : ''}
    }`;
  }

  variableOf({ scale, key }) {
    if (key !== 'DEFAULT') return `--${scale.namespace}-${key}`;
    return scale.kind === 'width' ? `--default-${scale.namespace}` : `--${scale.namespace}`;
  }

  themeBlock() {
    const declare = () => {
      if (this.chance(0.12)) {
        const { namespace } = this.pick(this.scales);
        const names = [`--${namespace}-*`, `--${namespace}-*`, this.variableOf(this.entry())];
        return `${this.pick([...names, ...names, '--*'])}: initial;`;
      }
      if (this.chance(0.05)) return `--spacing: ${this.pick(['2px', '8px'])};`;
      if (this.chance(0.05))
        return `--text-${this.pick(['sm', 'lg', 'a'])}--${this.pick(['line-height: 3', 'font-weight: 900'])};`;
      const other = this.pick(this.given);
      const entry = this.entry();
      const isAlias = other?.scale.kind === entry.scale.kind && this.chance(0.3);
      return `${this.variableOf(entry)}: ${isAlias ? `var(${this.variableOf(other)})` : entry.value};`;
    };
    const option = this.pick(['', '', '', '', 'inline', 'static', 'reference', 'default']);
    return `@theme ${option} { ${this.times(this.pick([2, 4, 8]), declare).join(' ')} }`;
  }

  /** A block outside the theme that sets one of its variables. */
  rootBlock() {
    const entry = this.pick(this.given) ?? this.entry();
    const block = `:root { ${this.variableOf(entry)}: ${this.pick(VALUES[entry.scale.kind])}; }`;
    return this.chance(0.5) ? block : `@layer base { ${block} }`;
  }

  arbitraryClass({ isApplied = false } = {}) {
    const aim = this.chance(0.6) && this.pick(this.given);
    const { kind, utilities } = aim ? aim.scale : this.pick(this.scales);
    const utility = this.pick(utilities);
    const value = aim ? aim.value : this.pick(VALUES[kind]);
    const alpha = kind === 'color' && this.chance(0.1) ? '80' : '';
    const modifier = kind === 'color' && !alpha && this.chance(0.1) ? '/[0.5]' : '';

    const variant = this.maybe(isApplied ? 0 : 0.1, () => 'first:');
    const spell = (name, variants = '') =>
      this.prefix.endsWith(':')
        ? this.prefix + variants + name
        : variants + name.replace(/^-?/, (sign) => sign + this.prefix);
    const own = spell(`${utility}-[${value.replaceAll(' ', '_')}${alpha}]${modifier}`, variant);
    const companions = kind === 'size' && this.chance(0.7) ? 'leading-[31px]' : COMPANIONS[utility];
    const shadow = utility === 'shadow' && kind === 'color' ? 'shadow-[1px_1px_red]' : companions;
    return [own, ...(isApplied ? [] : (shadow?.split(' ') ?? [])).map((name) => spell(name))].join(
      ' ',
    );
  }

  declaration() {
    const kind = this.pick(Object.keys(PROPERTIES));
    return `${PROPERTIES[kind]}: ${this.pick(VALUES[kind])}`;
  }

  /** One rule a line, for the elements with the classes `name0`, `name1`… */
  rules(name) {
    const body = () =>
      this.chance(0.7) ? `@apply ${this.arbitraryClass({ isApplied: true })}` : this.declaration();
    return this.times(6, (_, index) => `.${name}${index} { ${body()}; }`).join('\n');
  }

  markup() {
    const attributes = [
      ...this.times(40, () => `class="${this.arbitraryClass()}"`),
      ...this.times(4, () => `style="${this.declaration()}"`),
      ...['partial', 'module', 'component'].flatMap((name) =>
        this.times(6, (_, index) => `class="${name}${index}"`),
      ),
    ];
    return attributes.map((item) => `<div><p ${item}><b>a</b><b>b</b></p></div>`).join('\n');
  }

  withPages(header) {
    const ownClass = () => `.${this.likelyClass()} { order: 2; }`;
    return {
      ...this.files,
      'plain.css': this.maybe(0.3, ownClass),
      'partial.css': this.rules('partial'),
      'a.module.css': `${header()}\n${this.rules('module')}`,
      'a.vue': `<style>\n${header()}\n${this.rules('component')}\n</style>`,
      'a.html': this.markup(),
    };
  }
}

function version3(setup) {
  setup.prefix = setup.maybe(0.15, () => 'tw-');
  setup.files = {
    'designlint.config.json': {
      tokens: setup.pick(['app.css', [{ script: 'tailwind.config.cjs' }]]),
    },
    'tailwind.config.cjs': `module.exports = ${setup.config(3)};`,
    'other.cjs': `module.exports = { ...${setup.config(3)}, content: ['none'] };`,
    'app.css': [
      '@tailwind base; @tailwind utilities; @import "./partial.css";',
      setup.maybe(0.3, () => `@layer utilities { .${setup.likelyClass()} { order: 1; } }`),
    ].join('\n'),
  };
  return setup.withPages(() => setup.maybe(0.15, () => '@config "./other.cjs";'));
}

function version4(setup) {
  setup.prefix = setup.maybe(0.15, () => 'tw:');
  const prefix = setup.prefix && 'prefix(tw)';
  const utilities = '@import "tailwindcss/utilities.css" layer(utilities);';
  const tailwind = setup.pick([
    ...setup.times(5, () => `@import "tailwindcss" ${prefix};`),
    `@import "tailwindcss" theme(${setup.pick(['inline', 'static'])}) ${prefix};`,
    `@import "tailwindcss/theme.css" ${setup.pick(['layer(theme)', ''])} ${prefix}; ${utilities}`,
    `${utilities} @theme ${prefix} { --ease-a: linear; }`,
  ]);
  const utility = () => {
    const name = setup.likelyClass();
    const { namespace } = setup.pick(setup.scales);
    return setup.chance(0.5)
      ? `@utility ${name} { order: 1; }`
      : `@utility ${name.replace(/[^-]*$/, '*')} { order: 1; --own: --value(--${namespace}-*, integer); }`;
  };

  const isEntryListed = setup.chance(0.75);
  setup.files = {
    'designlint.config.json': {
      tokens: isEntryListed
        ? setup.pick(['app.css', 'app.css', ['app.css', 'theme.css'], ['theme.css', 'app.css']])
        : 'theme.css',
    },
    'theme.css': setup.themeBlock(),
    'old.cjs': `module.exports = ${setup.config(4)};`,
  };
  const statements = [
    `@import "./theme.css" ${setup.pick(['', '', '', 'theme(reference)', 'theme(inline)'])};`,
    ...setup.times(setup.pick([0, 1, 2]), () => setup.themeBlock()),
    setup.maybe(0.25, () => '@config "./old.cjs";'),
    setup.maybe(0.3, utility),
    setup.maybe(0.1, () => `@source not inline("${setup.likelyClass()}");`),
    setup.maybe(isEntryListed ? 0.3 : 0, () => setup.rootBlock()),
    '@import "./partial.css";',
  ];
  setup.files['app.css'] = (
    setup.chance(0.8)
      ? [tailwind, ...setup.shuffled(statements)]
      : setup.shuffled([tailwind, ...statements])
  ).join('\n');

  const headers = ['', '@reference "tailwindcss";', '@reference "./theme.css";'];
  return setup.withPages(() =>
    setup.prefix || setup.chance(0.5) ? '@reference "./app.css";' : setup.pick(headers),
  );
}

/** The files of a project. `app.css` is its entry, and `a.html` has one element a line. */
export function generateProject(version, seed) {
  return (version === 3 ? version3 : version4)(new Setup(seed));
}
