import { evaluate } from '../../values/arithmetic.js';
import { BROWSER_FONT_SIZE, parseQuantity, roundAmount } from '../../values/quantity.js';
import type { Setting, Settings } from '../root-styles.js';

/** Pixels; or that they change with the screen or at run time; or that they cannot be worked out. */
export type Size = number | 'varies' | 'unknown';

const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)|(?:[\w-]+\.)?([$@][\w-]+)/;
const FLUID = /\d(?:[sld]?v|cq)(?:w|h|i|b|min|max)\b/;
const KEYWORDS: Readonly<Record<string, number>> = {
  ...Object.fromEntries(
    ['medium', 'initial', 'inherit', 'unset', 'revert'].map((word) => [word, BROWSER_FONT_SIZE]),
  ),
  small: 13,
  large: 18,
};

/** On the root, all of these are measured against the browser's own size. */
const PIXELS_PER_UNIT: Readonly<Record<string, number>> = {
  px: 1,
  pt: 4 / 3,
  em: BROWSER_FONT_SIZE,
  rem: BROWSER_FONT_SIZE,
  '%': BROWSER_FONT_SIZE / 100,
};

/** Ends a chain of variables that leads back into itself. */
const MAX_STEPS = 200;

/** Works out font sizes of the root, through the variables that some files define. */
export class SizeEvaluator {
  private steps = 0;

  constructor(
    private readonly files: readonly string[],
    private readonly settings: Settings,
    private readonly textOf: (file: string) => string,
  ) {}

  /** Every size that a value may come to, the one that holds by default first. */
  sizesOf(value: string, file: string): Promise<Size[]> {
    this.steps = 0;
    return this.expand(withoutInterpolation(value), file);
  }

  private async expand(value: string, file: string): Promise<Size[]> {
    const match = VARIABLE.exec(value);
    if (!match) return [toPixels(value)];
    if (++this.steps > MAX_STEPS) return ['unknown'];

    const { 0: reference, 1: property, 2: fallback, 3: variable = '', index } = match;
    if (property !== undefined && this.isSetByScript(property)) return ['varies'];
    const definitions = await (property === undefined
      ? this.variableDefinitions(variable, file)
      : this.propertyDefinitions(property));
    const values = definitions.map((definition) => definition.value);
    if (fallback !== undefined && !definitions.some(({ isPlain }) => isPlain))
      values.unshift(fallback);

    const sizes: Size[] = [];
    for (const text of new Set(values)) {
      const inner = withoutInterpolation(text).trim();
      const whole = `${value.slice(0, index)}(${inner})${value.slice(index + reference.length)}`;
      sizes.push(...(await this.expand(whole, file)));
    }
    return sizes.length > 0 ? sizes : ['unknown'];
  }

  private isSetByScript(name: string): boolean {
    const call = new RegExp(String.raw`setProperty\(\s*["'\x60]${name}["'\x60]`);
    return this.files.some((file) => call.test(this.textOf(file)));
  }

  /** Only what is set on the root itself reaches it. Within a file, the last plain one wins. */
  private async propertyDefinitions(name: string): Promise<Setting[]> {
    const all = (await this.definitionsOf(name)).filter(
      ({ element, selectors }) =>
        element === 'html' || selectors.every((selector) => /^[.[][^\s]*$/.test(selector)),
    );
    const isPlain = (setting: Setting): boolean => setting.isPlain;
    return [...lastOfEachFile(all.filter(isPlain)), ...all.filter((item) => !isPlain(item))];
  }

  /** A `!default` gives way to any other value, and then the file's own counts. */
  private async variableDefinitions(name: string, file: string): Promise<Setting[]> {
    const all = await this.definitionsOf(name);
    const firm = all.filter(({ isDefault }) => !isDefault);
    const ranked = firm.length > 0 ? firm : all;
    const own = ranked.filter((definition) => definition.file === file);
    return lastOfEachFile(own.length > 0 ? own : ranked);
  }

  private async definitionsOf(name: string): Promise<Setting[]> {
    const sets = new RegExp(String.raw`${name.replace('$', '\\$')}["']?\s*:`);
    const definitions: Setting[] = [];
    for (const file of this.files.filter((item) => sets.test(this.textOf(item)))) {
      const own = (await this.settings.in(file)).filter(({ property }) => property === name);
      // As in `@use 'library' with ($size: 14px)`, which is no declaration.
      const configured = new RegExp(String.raw`\bwith\s*\([^;]*?${sets.source}([^,;)]+)`).exec(
        this.textOf(file),
      )?.[1];
      definitions.push(...own, ...(configured ? [plainly(file, name, configured)] : []));
    }
    return definitions;
  }
}

/** `#{$size}px` and Less's `unit(@size, px)` put a unit on a number. */
function withoutInterpolation(value: string): string {
  return value
    .replace(/#\{([^{}]*)\}(px|pt|r?em|%)/g, '(($1) * 1$2)')
    .replace(/\bunit\(([^,]*),\s*(px|pt|r?em|%)\)/g, '(($1) * 1$2)')
    .replace(/#\{([^{}]*)\}/g, '($1)');
}

function plainly(file: string, property: string, value: string): Setting {
  const place = { element: undefined, selectors: [], queries: [], isPlain: true };
  return { file, line: 1, property, value, isDefault: false, ...place };
}

function lastOfEachFile(settings: readonly Setting[]): Setting[] {
  return [...new Map(settings.map((setting) => [setting.file, setting])).values()];
}

function toPixels(value: string): Size {
  const text = value.toLowerCase();
  if (FLUID.test(text)) return 'varies';
  const keyword = KEYWORDS[text.replace(/[()\s]/g, '')];
  if (typeof keyword === 'number') return keyword;

  const sum = text
    .replace(/(?:math\.)?percentage\(/g, '100% * (')
    .replace(/math\.div\(((?:[^(),]|\([^()]*\))*),/g, '(($1) / ')
    .replace(
      /([\d.]+)(px|pt|r?em|%)/g,
      (_, amount: string, unit: string) =>
        `${String(Number(amount) * (PIXELS_PER_UNIT[unit] ?? NaN))}px`,
    );
  const { amount = 0, unit } = parseQuantity(evaluate(sum) ?? '') ?? {};
  return amount > 0 && (unit === 'px' || unit === '') ? roundAmount(amount, 3) : 'unknown';
}
