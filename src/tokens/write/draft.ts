import { groupBy } from '../../data/group-by.js';
import { sharedStart } from '../../data/lists.js';
import { LineIndex } from '../../text/line-index.js';
import { extractComments } from '../../values/comments.js';
import { parseQuantity } from '../../values/quantity.js';
import type { LoadedTokens } from '../loaded-tokens.js';
import type { TokenEdit } from '../read/carriers/edits.js';
import { isStylesheet } from '../read/carriers/open.js';
import { locationOf, type Definition } from '../read/definition.js';
import { namesLike, type ClassAlias } from './class-alias.js';
import { addNode, writtenTypeOf } from './data.js';
import { withEdits } from './layout.js';
import { sigilOf, type Model, type Wish } from './models.js';
import { pathFor } from './new-path.js';
import { channelsLike, dataLike, textLike } from './notation.js';
import { BY_HAND, Refusal } from './refusal.js';
import { findSlots, placeOf, type Slot } from './slots.js';
import { declareAfter } from './stylesheet.js';

const SELF_ALIAS = /(--[\w-]+)\s*:\s*var\(\s*\1\s*[,)]/g;

export interface Sources {
  readonly tokens: LoadedTokens;
  /** As `rankModels` gives them. */
  readonly models: readonly Model[];
  readonly textOf: (file: string) => string;
  readonly isOwnFile: (file: string) => boolean;
}

/** The edits that write a new token as a model is written. */
export class Draft {
  private readonly edits: { file: string; edit: TokenEdit }[] = [];

  constructor(
    private readonly wish: Wish,
    private readonly model: Model,
    private readonly sources: Sources,
  ) {}

  /**
   * The new texts of the files that change.
   * @throws {Refusal} if this model will not do.
   */
  async toTexts(): Promise<Map<string, string>> {
    const { wish, model, sources } = this;
    const name = this.ownName();
    const slots = findSlots(wish, model, sources.models);
    for (const own of groupBy(slots, ({ definition }) => placeOf(definition)).values()) {
      const [first] = own;
      if (!first) continue;
      if (model.carrier === 'data') this.addToData(name, first.definition, own);
      else if (model.carrier === 'script') await this.addToScript(name, first);
      else await this.declare(name, first, own[1]);
    }
    if (model.alias && sigilOf(name) === '--') await this.addAlias(model.alias, name);
    if (model.carrier === '--') await this.addSelfAlias(name);

    return new Map(
      Array.from(
        groupBy(this.edits, ({ file }) => file),
        ([file, own]) => [
          file,
          withEdits(
            sources.textOf(file),
            own.map(({ edit }) => edit),
          ),
        ],
      ),
    );
  }

  /** The variable that a stylesheet declares, or else the name as it is given. */
  private ownName(): string {
    const { carrier, token, alias } = this.model;
    const { name } = this.wish;
    if (carrier === 'data' || carrier === 'script') return name;

    const variable = sigilOf(name) ? name : carrier + name;
    if (sigilOf(variable) !== carrier || variable.includes('.'))
      throw new Refusal(
        `the tokens have names like ${carrier}${token.path.at(-1) ?? ''}. Give it such a name.`,
      );
    if (alias) return namesLike(alias, variable).variable;

    // In a theme of utility classes, the start of a name says what kind of value it has.
    const { key, path } = token.references.tailwind ?? {};
    const namespace =
      key !== undefined && path?.endsWith(`-${key}`) ? path.slice(0, -key.length) : '';
    if (!variable.startsWith(namespace))
      throw new Refusal(
        `it would get no classes, since those come from names that start with ${namespace}. Name it ${namespace}${variable.slice(carrier.length)}.`,
      );
    return variable;
  }

  private async declare(name: string, { definition, css }: Slot, dark?: Slot): Promise<void> {
    const { token } = this.model;
    const example = token.css ?? '';
    const write = (value: string): string =>
      token.references.channels ? channelsLike(example, value) : textLike(example, value);
    const isThemed = !dark && new Set(this.wish.values.values()).size > 1;
    const declaration = { name, value: write(css), darkValue: dark && write(dark.css), isThemed };
    this.add(definition, await declareAfter(this.positionOf(definition), declaration));
  }

  private addToData(name: string, definition: Definition, slots: readonly Slot[]): void {
    const { example, unit } = this.findExample();
    const values = slots.map((slot) => ({ ...slot, value: dataLike(example, slot.css, unit) }));
    // The place of a theme may be that of a token of another type.
    const type =
      writtenTypeOf(definition) && this.model.definitions.map(writtenTypeOf).find(Boolean);
    this.add(
      definition,
      addNode(definition, { keys: this.keysFor(name, definition), values, type }),
    );
  }

  private keysFor(name: string, { keys, path, prefix = [], references }: Definition): string[] {
    if (references?.css === keys[0]) return [sigilOf(name) ? name : `--${name}`];
    const wanted = pathFor(name, this.model.token, this.sources.tokens);
    if (sharedStart(prefix, wanted) < prefix.length)
      throw new Refusal(
        `the ids of its source start with ${prefix.join('.')}. Give it such a name.`,
      );
    const depth = path.length - prefix.length;
    if (keys.slice(-depth).join() !== path.slice(-depth).join())
      throw new Refusal(`the format of its source is only read. ${BY_HAND}`);
    return [...keys.slice(0, -depth), ...wanted.slice(prefix.length)];
  }

  /** An alias does not show how values are written, so the first that is none does. */
  private findExample(): { example: unknown; unit?: string } {
    const { model, sources } = this;
    for (const { token, carrier } of [model, ...sources.models]) {
      if (
        carrier === model.carrier &&
        token.type === model.token.type &&
        token.dependencies.length === 0
      ) {
        const quantity = parseQuantity(token.css ?? '');
        return { example: token.raw, unit: quantity?.unit };
      }
    }
    return { example: '' };
  }

  private async addToScript(name: string, { definition, css }: Slot): Promise<void> {
    const { addMember } = await import('./script.js');
    const { path } = definition;
    const wanted = pathFor(name, this.model.token, this.sources.tokens);
    const shared = sharedStart(path.slice(0, -1), wanted.slice(0, -1));
    const unit = definition.references?.js?.script?.unit;
    const edit = addMember(this.positionOf(definition), {
      modelKeys: path.slice(shared),
      keys: wanted.slice(shared),
      valueLike: (literal) => dataLike(literal, css, unit),
    });
    this.add(definition, edit);
  }

  private async addAlias(example: ClassAlias, variable: string): Promise<void> {
    const { definition, target } = example;
    const { key, alias } = namesLike(example, variable);
    const valueLike = (value: unknown): string =>
      String(value).replace(`var(${target})`, () => `var(${variable})`);
    const position = this.positionOf(definition);

    if (alias === undefined) {
      const { addMember } = await import('./script.js');
      const modelKeys = definition.path.slice(1);
      this.add(definition, addMember(position, { modelKeys, keys: [key], valueLike }));
      return;
    }
    if (this.sources.tokens.byVariable(alias))
      throw new Refusal(`${alias}, which would give it classes, is taken. Choose another name.`);
    const declaration = { name: alias, value: valueLike(definition.value) };
    this.add(definition, await declareAfter(position, declaration));
  }

  /** `--x: var(--x)` in `@theme` gives classes to a variable that is set elsewhere. */
  private async addSelfAlias(name: string): Promise<void> {
    const { token, definitions } = this.model;
    const { tokens, textOf, isOwnFile } = this.sources;
    if (!token.references.tailwind || definitions.some(({ isInTheme }) => isInTheme)) return;

    // It is no definition, so only the text has it.
    for (const file of [...tokens.files].filter(isStylesheet).filter(isOwnFile)) {
      const text = textOf(file);
      const aliases = extractComments(text, false).code.matchAll(SELF_ALIAS);
      const offset = [...aliases].find(([, variable]) => variable === token.variable)?.index;
      if (offset === undefined) continue;
      const edit = await declareAfter({ file, text, offset }, { name, value: `var(${name})` });
      this.edits.push({ file, edit });
    }
  }

  private positionOf(definition: Definition): { file: string; text: string; offset: number } {
    const location = locationOf(definition);
    const text = this.sources.textOf(location.file);
    return { file: location.file, text, offset: new LineIndex(text).offsetOf(location) };
  }

  private add({ document: { file } }: Definition, edit: TokenEdit): void {
    this.edits.push({ file, edit });
  }
}
