import { evaluate } from '../../../values/arithmetic.js';
import type { ThemeEntry, ThemeKey } from '../../../values/tailwind.js';
import { namespaceOfScale, parentOfScale } from '../scales.js';
import { defaultValuesOf, type DefaultValue } from './default-theme.js';
import type { ConfigTheme, TailwindFacts } from './facts.js';
import type { Theme, ThemeVariable } from './theme.js';
import { clears, hasClass, keyOfVariable, variableOfKey, variablesIn } from './variables.js';

interface Slot extends ThemeVariable {
  /** The token source that brings it in. */
  readonly root?: string;
  readonly builtIn?: DefaultValue;
  readonly fromConfig?: ThemeEntry;
}

const MAX_DEPTH = 8;
const MORE_THAN_LEADING = [
  'letter-spacing',
  'font-weight',
  'font-feature-settings',
  'font-variation-settings',
];

const isDefault = ({ options }: Slot): boolean => options.includes('default');

/** Takes the declarations in the order in which Tailwind 4 does: the stylesheets, and then the configs. */
export function themeOf4(facts: readonly TailwindFacts[], prefix: string): Theme {
  const builder = new ThemeBuilder(prefix);
  // Sources that load no part of Tailwind are imported by a stylesheet that does.
  if (!facts.some(({ loads }) => loads?.length)) builder.addDefaults(['layer']);
  for (const item of facts) builder.addStatement(item);
  const configs = facts.flatMap(({ configTheme }) => configTheme ?? []);
  for (const config of configs) builder.addConfig(config);
  return builder.finish(configs.flatMap(({ unknown }) => unknown.filter(parentOfScale)));
}

class ThemeBuilder {
  private readonly builtIns = defaultValuesOf(4);
  private readonly slots = new Map<string, Slot>();
  private readonly cleared: { name: string; root: string }[] = [];
  private readonly unknownScales = new Set<string>();
  private isInLayer: boolean | undefined;

  constructor(private readonly prefix: string) {}

  /** Which of two sources comes first is not known, so what one takes out of Tailwind's theme stays out. */
  addDefaults(options: readonly string[], root?: string): void {
    this.isInLayer ??= options.includes('layer');
    const cleared = this.cleared.filter((item) => item.root !== root);
    for (const builtIn of this.builtIns) {
      const { variable, value } = builtIn;
      if (variable !== undefined && !cleared.some(({ name }) => clears(name, variable)))
        this.add(variable, { value, options: [...options, 'default'], builtIn });
    }
  }

  addStatement({ loads, variables, options = [], via, document }: TailwindFacts): void {
    const root = via?.[0] ?? document.file;
    if (loads?.includes('theme')) this.addDefaults(options, root);
    // All variables are declared where the first `@theme` stands.
    if (variables) this.isInLayer ??= options.includes('layer');

    for (const { name, value, ...place } of variables ?? []) {
      if (value === 'initial') {
        this.cleared.push({ name, root });
        this.clear(name, (slot) => isDefault(slot) || slot.root === root);
      } else this.add(name, { value, options, place, root });
    }
  }

  /** A config replaces Tailwind's own values, and none of a `@theme`. */
  addConfig({ entries, replaced, unknown, hasDefaults }: ConfigTheme): void {
    if (!hasDefaults) this.clear('--*', isDefault);
    for (const path of [...replaced, ...unknown]) {
      const [scale = '', ...keys] = path.split('.');
      this.clear([namespaceOfScale(scale), ...keys, '*'].join('-'), isDefault);
    }
    for (const scale of unknown) this.unknownScales.add(scale);
    for (const fromConfig of entries) {
      const options = ['default', 'inline', 'reference'];
      const name = variableOfKey(fromConfig);
      this.add(name, { value: fromConfig.value, options, fromConfig });
      if (fromConfig.alsoSets)
        this.add(`${name}--${fromConfig.alsoSets === 'more' ? 'letter-spacing' : 'line-height'}`, {
          options,
        });
    }
  }

  finish(replaced: readonly string[]): Theme {
    const slots = [...this.slots];
    const keyless = this.builtIns.filter((item) => !item.variable && this.isLeft(item));
    const withKeys = [
      ...keyless.map((item) => ({ ...item, needs: [] })),
      ...slots.map(([name, { value, fromConfig }]) => ({
        key: this.withParts(name, fromConfig ?? keyOfVariable(name)),
        value,
        needs: this.needsOf(value),
      })),
    ];
    return {
      entries: withKeys.flatMap(({ key, value, needs }) =>
        key && hasClass(key) ? { ...key, needs, value: this.workOut(value) } : [],
      ),
      hidden: [],
      replaced,
      defaults: [...slots.flatMap(([, { builtIn }]) => builtIn ?? []), ...keyless],
      variables: this.slots,
      isInLayer: this.isInLayer,
    };
  }

  private add(name: string, slot: Slot): void {
    const earlier = this.slots.get(name);
    if (!earlier || isDefault(earlier) || !isDefault(slot)) this.slots.set(name, slot);
  }

  private clear(name: string, isAffected: (slot: Slot) => boolean): void {
    for (const [variable, slot] of this.slots)
      if (clears(name, variable) && isAffected(slot)) this.slots.delete(variable);
  }

  /** Whether a class that needs no variable of its own, as `p-4` or `z-10`, has its usual value. */
  private isLeft({ key, value }: DefaultValue): boolean {
    if (!key || this.unknownScales.has(key.scale)) return false;
    const own = this.slots.get(variableOfKey(key));
    if (key.key === 'DEFAULT') return !own || value === undefined || own.value === value;
    if (key.path !== '--spacing') return !own;
    // `leading-6` takes `--spacing-6` before it multiplies.
    const step = variableOfKey({ scale: 'spacing', key: key.key });
    const base = this.slots.get('--spacing');
    return base !== undefined && !base.fromConfig && !own && !this.slots.has(step);
  }

  /** The parts of a size outlast the variable that they came with. */
  private withParts(name: string, key: ThemeKey | undefined): ThemeKey | undefined {
    if (key?.scale !== 'fontSize' && key?.scale !== 'fontFamily') return key;
    const has = (part: string): boolean => this.slots.has(`${name}--${part}`);
    if (MORE_THAN_LEADING.some(has)) return { ...key, alsoSets: 'more' };
    return { ...key, alsoSets: has('line-height') ? 'line-height' : undefined };
  }

  private needsOf(value = '', depth = 0): string[] {
    return variablesIn(value).flatMap((name) => {
      const slot = this.slotOf(name);
      if (!slot || depth > MAX_DEPTH) return [];
      return slot.options.includes('reference') ? name : this.needsOf(slot.value, depth + 1);
    });
  }

  private slotOf(variable: string): Slot | undefined {
    return this.slots.get(variable.replace(`--${this.prefix}-`, '--'));
  }

  private workOut(value: string | undefined, depth = 0): string | undefined {
    if (!value?.includes('var(') || depth > MAX_DEPTH) return value;
    const text = value.replace(
      /var\(\s*(--[\w-]+)\s*\)/g,
      (call, name: string) => this.workOut(this.slotOf(name)?.value, depth + 1) ?? call,
    );
    return evaluate(text) ?? text;
  }
}
