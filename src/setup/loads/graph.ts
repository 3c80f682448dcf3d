import path from 'node:path';
import { textOrNothing } from '../../config/files/text-file.js';
import { canParse } from '../../parsers/parse-source.js';
import { isUnreadStyleFile } from '../../parsers/unread-languages.js';
import type { Packages } from '../../project/surroundings/packages.js';
import { isInstalled } from '../../text/package-paths.js';
import { STYLESHEET_FILE } from '../../text/style-files.js';
import { isTrial, type ProjectFile } from '../inventory.js';
import { mentionsIn, type Mention } from './mentions.js';
import { knownAs, stemOf, Targets } from './targets.js';

/** A mention, with the file that has it and the files that it means. */
export interface Load extends Mention {
  readonly file: string;
  readonly targets: readonly string[];
}

/** Servers, their templates, and the settings of frameworks. */
const MAY_NAME_STYLESHEETS =
  /\.(?:py|rb|go|rs|java|kt|cs|exs?|h?eex|tmpl|gohtml|tpl|templ|jsp|ftl|mustache|xml|ya?ml|toml)$|(?:^|\/)(?:angular|project|package|manifest|app|theme|extension|skin)\.json$/;

/** These list stylesheets for another reason than to load them. */
const LOADS_NOTHING =
  /(?:^|\/)(?:designlint[.-]|\.?(?:eslint|stylelint|prettier|knip|tailwind|purgecss)[^/]*$|\.(?:github|yarn|circleci)\/|pnpm-lock)|\.d\.ts$/;

const MAX_LENGTH = 1_000_000;

/** What loads what in a repository, as its text shows it. */
export class LoadGraph {
  private readonly byFile = new Map<string, readonly Load[]>();
  private readonly byTarget = new Map<string, Load[]>();
  private readonly texts = new Map<string, string>();
  private readonly open: Load[] = [];
  private readonly targets: Targets;

  constructor(
    readonly root: string,
    files: readonly ProjectFile[],
    packages: Packages,
  ) {
    this.targets = new Targets(
      root,
      files.map(({ file }) => file),
      packages,
    );
    const pending = new Set(files.filter(mayLoad).map(({ file }) => file));
    for (const file of pending) {
      const loads = this.read(file);
      for (const target of loads.flatMap(({ targets }) => targets))
        if (STYLESHEET_FILE.test(target)) pending.add(target);
    }
  }

  /** Many questions go to the same files, so each is read once. */
  readonly textOf = (file: string): string => {
    const text = this.texts.get(file) ?? textOrNothing(file);
    this.texts.set(file, text);
    return text;
  };

  loadsIn(file: string): readonly Load[] {
    return this.byFile.get(knownAs(file)) ?? [];
  }

  /** The loads of a file. A stylesheet that is not built yet is known by its name. */
  loadsOf(file: string): readonly Load[] {
    const loads = this.byTarget.get(knownAs(file));
    if (loads || !STYLESHEET_FILE.test(file)) return loads ?? [];
    return this.open.filter(
      (load) =>
        load.kind !== 'pattern' &&
        stemOf(load.source.replace(/[?#].*/, '')) === stemOf(file) &&
        (isInstalled(file) || !this.isForeign(load)),
    );
  }

  /** The paths with a gap that may stand for a stylesheet. One that names no folder may be any. */
  patternsFor(file: string): Load[] {
    const folders = path.dirname(file).split(path.sep);
    return this.open.filter(({ kind, source, file: from }) => {
      if (kind !== 'pattern' || !STYLESHEET_FILE.test(source) || from.endsWith('package.json'))
        return false;
      const folder = source.split('/').findLast((name) => /^[\w-]+$/.test(name));
      if (folder === undefined) return true;
      return source.includes('**') ? folders.includes(folder) : folders.slice(-2).includes(folder);
    });
  }

  /** Some files, and all that they load, directly or not. */
  below(files: Iterable<string>, follows: (load: Load) => boolean = () => true): Set<string> {
    const found = new Set(Array.from(files, knownAs));
    for (const file of found) {
      for (const load of (this.byFile.get(file) ?? []).filter(follows))
        for (const target of load.targets) found.add(target);
    }
    return found;
  }

  private isForeign({ source, file }: Load): boolean {
    return source.includes('//') || this.targets.isDependency(source, file);
  }

  private read(file: string): readonly Load[] {
    const text = this.textOf(file);
    const loads = mentionsIn(file, text.length <= MAX_LENGTH ? text : '').map((mention) => ({
      ...mention,
      file,
      targets: this.targets.of(mention, file).filter((target) => target !== file),
    }));
    this.byFile.set(file, loads);
    for (const load of loads) {
      if (load.targets.length === 0 && STYLESHEET_FILE.test(load.source.replace(/[?#].*/, '')))
        this.open.push(load);
      for (const target of load.targets)
        if (!this.byTarget.get(target)?.push(load)) this.byTarget.set(target, [load]);
    }
    return loads;
  }
}

function mayLoad({ name, isIgnored }: ProjectFile): boolean {
  if (isIgnored || isTrial(name) || LOADS_NOTHING.test(name) || /\.min\.\w+$/.test(name))
    return false;
  return canParse(name) || isUnreadStyleFile(name) || MAY_NAME_STYLESHEETS.test(name);
}
