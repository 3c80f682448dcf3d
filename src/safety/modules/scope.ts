import path from 'node:path';
import { canonicalName, type Read } from '../../parsers/styles/outline.js';
import { contains } from '../../text/range.js';
import type { LoadedTokens } from '../../tokens/loaded-tokens.js';
import { findReachable } from '../../tokens/resolve/reachable.js';
import type { Token } from '../../tokens/token.js';
import type { TokenReferences } from '../../values/references.js';
import type { StyleModule } from '../surroundings.js';
import { findRebinder, isShadowed, type Compilation } from './rebinding.js';
import { accessesTo, hidesImport, holdsAt, namespaceOf } from './visibility.js';

/** How a stylesheet has to write a variable, or why it cannot. */
export type Lookup = Found | { readonly check: string; readonly reason: string };

interface Found {
  readonly namespace: string | undefined;
  readonly name: string;
  /** The namespace of `sass:map`, if the stylesheet has one for it. */
  readonly mapModule?: string;
}

/** A token's variable, or one that a plugin names. */
export interface Wanted {
  readonly references: TokenReferences;
  readonly token: Token | undefined;
}

/** Knows which of the tokens' variables one stylesheet of Sass or Less can see, and where. */
export class VariableScope {
  private readonly rebinders = new Map<string, StyleModule | undefined>();
  private inheritedReads: readonly (Read & { readonly home: string | undefined })[] | undefined;

  constructor(
    private readonly compilation: Compilation,
    private readonly tokens: LoadedTokens,
  ) {}

  lookUp(wanted: Wanted, offset: number): Lookup {
    const written = this.variableOf(wanted.references) ?? '';
    const found =
      this.throughLoads(written, wanted, offset) ??
      this.asConfigured(written, wanted, offset) ??
      this.asOthersAreRead(written, wanted, offset);
    if (!found) return { check: 'in-scope', reason: this.howToLoad(written, wanted) };

    const isHidden =
      !found.namespace && isShadowed(canonicalName(found.name), offset, this.compilation);
    if (isHidden)
      return {
        check: 'not-shadowed',
        reason: `A parameter or a local variable may hide ${found.name} here.`,
      };

    const rebinder = this.rebinderOf(written, wanted);
    const map = this.compilation.sheet.outline.loads.find(({ source }) => source === 'sass:map');
    if (!rebinder) return { ...found, mapModule: map && namespaceOf(map) };
    const where = rebinder === this.compilation.sheet ? 'This file' : path.basename(rebinder.file);
    return {
      check: 'not-rebound',
      reason: `${where} may give ${written} another value than the token's.`,
    };
  }

  /** The stylesheet's own `@use` or `@import` brings it in above the place. */
  private throughLoads(written: string, wanted: Wanted, offset: number): Found | undefined {
    const { sheet } = this.compilation;
    const name = canonicalName(written);
    const all = accessesTo(name, sheet);

    const access = all.find(({ load, module, holder, alias }) => {
      if (!holdsAt(load, offset) || !this.isHome(module, name, wanted.token)) return false;
      const namespace = namespaceOf(load);
      const isRivalled = [...all, ...(alias === name ? [] : accessesTo(alias, sheet))].some(
        (other) =>
          other.alias === alias &&
          (other.module !== module || other.holder !== holder) &&
          namespaceOf(other.load) === namespace,
      );
      const mayBeReplaced =
        !namespace &&
        sheet.outline.loads.some((other) => other.end >= load.end && hidesImport(other, sheet));
      return !isRivalled && !mayBeReplaced;
    });
    return (
      access && {
        namespace: namespaceOf(access.load),
        name: access.alias === name ? written : access.alias,
      }
    );
  }

  /** The config names the namespace, and its module cannot be followed to say otherwise. */
  private asConfigured(name: string, { references }: Wanted, offset: number): Found | undefined {
    const { outline, targets } = this.compilation.sheet;
    const namespace = outline.language === 'scss' ? references.scss?.namespace : undefined;
    const load = outline.loads.find(
      (item) => namespace !== undefined && item.namespace === namespace,
    );
    const isTrusted = load && !targets.has(load.source) && holdsAt(load, offset);
    return isTrusted ? { namespace: namespaceOf(load), name } : undefined;
  }

  /** The stylesheet reads another variable of the same source, which therefore gets here somehow. */
  private asOthersAreRead(name: string, { token }: Wanted, offset: number): Found | undefined {
    const { callables, loads, language } = this.compilation.sheet.outline;
    const home = token && this.tokens.homes.fileOf(token, language);
    // A mixin may be called long after the file is loaded, when more is in scope.
    const isDeferred = (at: number): boolean => callables.some((range) => contains(range, at));

    const read = this.readsFromOutside().find((other) => {
      if (!token || other.home !== home || (isDeferred(other.start) && !isDeferred(offset)))
        return false;
      const mayBringIt = loads.filter(
        (load) =>
          namespaceOf(load) === other.namespace &&
          load.rule !== 'forward' &&
          load.end <= other.start,
      );
      return mayBringIt.every((load) => holdsAt(load, offset));
    });
    return read && { namespace: read.namespace, name };
  }

  /** The reads of tokens that neither the stylesheet nor the modules that were followed explain. */
  private readsFromOutside(): NonNullable<VariableScope['inheritedReads']> {
    const { sheet } = this.compilation;
    const { outline, targets } = sheet;
    this.inheritedReads ??= outline.reads().flatMap((read) => {
      const { name, namespace } = read;
      const token =
        this.tokens.byVariable(name) ?? this.tokens.byVariable(name.replaceAll('-', '_'));
      if (!token) return [];
      const isExplained = namespace
        ? outline.loads.every((load) => load.namespace !== namespace || targets.has(load.source))
        : outline.bindings.has(name) ||
          accessesTo(name, sheet).some(({ load, alias }) => !namespaceOf(load) && alias === name);
      return isExplained
        ? []
        : { ...read, home: this.tokens.homes.fileOf(token, outline.language) };
    });
    return this.inheritedReads;
  }

  /** With no known stylesheet, a definition counts that has the token's value. */
  private isHome(
    { outline, tokenFile }: StyleModule,
    name: string,
    token: Token | undefined,
  ): boolean {
    const home = token && this.tokens.homes.fileOf(token, outline.language);
    if (home !== undefined) return tokenFile === home;
    const value = outline.bindings.get(name)?.findLast(({ kind }) => kind === 'definition')?.value;
    if (!token || value === undefined) return value !== undefined;
    return this.tokens.keyOf({ ...token, css: value }) === this.tokens.keyOf(token);
  }

  /** The token's value also changes with those of the variables that it is made of. */
  private rebinderOf(written: string, { token }: Wanted): StyleModule | undefined {
    if (!this.rebinders.has(written)) {
      const parts = [...findReachable(token?.dependencies ?? [], this.tokens)].flatMap(
        (id) => this.tokens.get(id) ?? [],
      );
      const [rebinder] = [token, ...parts].flatMap((item) => {
        const name = canonicalName(
          (item === token ? written : item && this.variableOf(item.references)) ?? '',
        );
        const isHome = (module: StyleModule): boolean => this.isHome(module, name, item);
        return (name !== '' && findRebinder(name, isHome, this.compilation)) || [];
      });
      this.rebinders.set(written, rebinder);
    }
    return this.rebinders.get(written);
  }

  private variableOf({ scss, less }: TokenReferences): string | undefined {
    return this.compilation.sheet.outline.language === 'scss'
      ? scss?.variable
      : less?.replace(/\[.*/s, '');
  }

  private howToLoad(name: string, { token }: Wanted): string {
    const { language } = this.compilation.sheet.outline;
    const home = token && this.tokens.homes.fileOf(token, language);
    const rule = language === 'scss' ? '@use or @import' : '@import';
    const source = home === undefined ? 'the file that defines it' : path.basename(home);
    return `No ${rule} above this place is known to bring in ${name}. Load ${source} first.`;
  }
}
