import path from 'node:path';
import { memoised } from '../../../data/memoised.js';
import type { Range } from '../../../text/range.js';
import { STYLE_BLOCK, STYLESHEET_FILE } from '../../../text/style-files.js';
import { isScript } from '../../../tokens/read/carriers/open.js';
import { readSources } from '../../../tokens/read/read-sources.js';
import type { TailwindSetup } from '../../../values/tailwind.js';
import type { ProjectSheets } from '../../project-sheets.js';
import type { Build, Builds } from './builds.js';
import { outlineSheet } from './outline.js';
import { classesOfScript, classesOfSheet, type OwnClass } from './own-classes.js';
import { SheetGraph } from './sheet-graph.js';

/** The classes of these hold only for the component of the same name. */
const SCOPED = /\.(?:module|component)\.\w+$/;
const COMPILED = /\btailwindcss v\d|--tw-[\w-]+:[^]*--tw-/;

/** An arbitrary value that is no variant, or a stylesheet that passes through Tailwind. */
const MAY_GET_KEY = /-\[[^\]\s]+\](?![:\w])|\btheme\(|@apply\b|@tailwind\b/;

/** Makes a stylesheet one of Tailwind 4 that has no theme unless it brings one. */
const NO_THEME = '@tailwind utilities; @theme {}';

/** Finds the builds of one config's files. Only a file that may need them has the project searched. */
export function buildFinder(
  project: ProjectSheets,
): (file: string, text: string) => Promise<Builds | undefined> {
  const theme = project.contents.tailwind;
  let finder: Promise<BuildFinder> | undefined;
  return async (file, text) => {
    // An entry that is no token source may keep the theme's variables from any file.
    if (!theme || !(MAY_GET_KEY.test(text) || (theme.declared.size > 0 && !theme.hasEntry)))
      return undefined;
    finder ??= project.listFiles().then((files) => {
      const all = new Set([...files, ...(project.contents.stylesheets ?? [])]);
      const graph = new SheetGraph(
        [...all].filter((item) => STYLESHEET_FILE.test(item)),
        project,
      );
      return new BuildFinder(project, theme, graph);
    });
    return (await finder).buildsOf(file, text);
  };
}

class BuildFinder {
  /** The stylesheets that load Tailwind and a token source. */
  private readonly entries: readonly string[];
  private readonly themes = new Map<string, Promise<TailwindSetup | undefined>>();
  private readonly digests = new Map<TailwindSetup, string>();
  private readonly classesIn = memoised((file) => this.readClasses(file));

  constructor(
    private readonly project: ProjectSheets,
    private readonly theme: TailwindSetup,
    private readonly graph: SheetGraph,
  ) {
    const { files, stylesheets } = project.contents;
    this.entries = graph.tops.filter((top) => {
      const parts = [...graph.partsOf(top)];
      return (
        parts.some((file) => graph.sheetAt(file).isEntry) &&
        this.withScripts(parts).some((file) => files.has(file) || stylesheets?.has(file))
      );
    });
  }

  async buildsOf(file: string, text: string): Promise<Builds> {
    const near = this.entries.filter((entry) => this.project.isInSamePackage(entry, file));
    const entries = near.length > 0 ? near : this.entries;
    const forMarkup = await this.buildsFrom(entries);
    const version = forMarkup.some(({ theme }) => theme.version === 4) ? 4 : this.theme.version;

    const ranges = sheetsIn(file, text);
    const importers = this.graph.tops.filter(
      (top) => top !== file && this.graph.partsOf(top).has(file),
    );
    const forSheets = await Promise.all(
      (/@apply\b|\btheme\(|@config\b/.test(text) ? ranges : []).map(async (range) => ({
        range,
        builds: await (importers.length > 0
          ? this.buildsFrom(importers, version)
          : this.buildOfOwn(file, text.slice(...range), version)),
      })),
    );

    const ownClasses = new Map([
      ...this.filesWithClassesFor(file, entries).map(
        (other) => [this.project.show(other), this.classesIn(other)] as const,
      ),
      [
        this.project.show(file),
        ranges.flatMap((range) => classesOfSheet(text.slice(...range), version)),
      ],
    ]);
    const builds = [...forMarkup, ...forSheets.flatMap((sheet) => sheet.builds)];
    const digest = this.project.hashOf(
      JSON.stringify([...ownClasses]),
      ...builds.map(({ entry, theme, isOpen }) => [entry, isOpen, this.digestOf(theme)].join()),
    );
    return { forMarkup, forSheets, ownClasses, digest };
  }

  private async buildsFrom(tops: readonly string[], version?: 3 | 4): Promise<Build[]> {
    const builds = tops.map(async (top) => {
      const theme = await this.themeOf(top, this.graph.sheetAt(top).statements, version);
      const isOpen =
        this.entries.includes(top) &&
        [...this.graph.partsOf(top)].some((file) =>
          this.graph.sheetAt(file).imports.includes(undefined),
        );
      return theme ? [{ entry: this.project.show(top), theme, isOpen }] : [];
    });
    return (await Promise.all(builds)).flat();
  }

  private async buildOfOwn(file: string, code: string, version: 3 | 4): Promise<Build[]> {
    const theme = await this.themeOf(file, outlineSheet(code).statements, version);
    return theme ? [{ theme, isOpen: false }] : [];
  }

  /** The stylesheets of one folder mostly start alike, and so share their theme. */
  private themeOf(
    file: string,
    statements: string,
    version: 3 | 4 = this.theme.version,
  ): Promise<TailwindSetup | undefined> {
    const standIn = path.join(
      path.dirname(file),
      `<sheet>${file.endsWith('.less') ? '.less' : '.scss'}`,
    );
    const code = version === 4 ? `${statements}\n${NO_THEME}` : statements;
    const key = `${standIn}\n${code}`;
    const theme = this.themes.get(key) ?? this.readTheme(standIn, code);
    this.themes.set(key, theme);
    return theme;
  }

  /** Nothing if it is the project's: Tailwind 3 has one config for every stylesheet that names none. */
  private async readTheme(file: string, code: string): Promise<TailwindSetup | undefined> {
    const host = this.project.createHost();
    const textOf = (other: string): Promise<string> =>
      isScript(other)
        ? host.readText(other)
        : Promise.resolve(other === file ? code : this.graph.sheetAt(other).statements);
    const read = (text: typeof textOf): ReturnType<typeof readSources> =>
      readSources([{ documents: [file], layer: '' }], {
        ...host,
        readText: text,
        findStylesheet: (source, from) => this.graph.find(source, from),
        findConfig: undefined,
      });
    // A theme that does not parse is reported where it stands, and promises nothing here.
    const { tailwind, files } = await read(textOf).catch(() =>
      read(() => Promise.resolve(NO_THEME)),
    );
    return tailwind?.version === 4 || [...files].some(isScript) ? tailwind : undefined;
  }

  /** All that Tailwind compiles, and the package's other stylesheets, which its pages may load too. */
  private filesWithClassesFor(file: string, entries: readonly string[]): string[] {
    const { files, stylesheets = [] } = this.project.contents;
    const stem = (name: string): string => name.replace(/\.\w+$/, '');
    const compiled = [...entries.flatMap((top) => [...this.graph.partsOf(top)]), ...stylesheets];
    const others = this.graph.files.filter((other) =>
      SCOPED.test(other) ? stem(other) === stem(file) : this.project.isInSamePackage(other, file),
    );
    return [...new Set([...this.withScripts(compiled), ...[...files].filter(isScript), ...others])];
  }

  private readClasses(file: string): OwnClass[] {
    if (isScript(file)) return classesOfScript(this.project.textOf(file));
    const { text, isEntry } = this.graph.sheetAt(file);
    const isOutput = !isEntry && (COMPILED.test(text) || this.project.isForeign(file, text));
    return isOutput && !this.project.contents.stylesheets?.has(file)
      ? []
      : classesOfSheet(text, this.theme.version);
  }

  private withScripts(sheets: readonly string[]): string[] {
    return sheets.flatMap((file) => [
      file,
      ...this.graph
        .sheetAt(file)
        .scripts.map((script) => path.resolve(path.dirname(file), script))
        .filter(isScript),
    ]);
  }

  private digestOf(theme: TailwindSetup): string {
    const { prefix, keys, replaced, declared, variables } = theme;
    const parts = [replaced, declared, variables, ...keys.values()];
    const digest =
      this.digests.get(theme) ??
      this.project.hashOf(prefix, JSON.stringify(parts.map((part) => [...part])));
    this.digests.set(theme, digest);
    return digest;
  }
}

/** A whole stylesheet, or each `<style>` of a component. */
function sheetsIn(file: string, text: string): Range[] {
  if (STYLESHEET_FILE.test(file)) return [[0, text.length]];
  return Array.from(text.matchAll(STYLE_BLOCK), ({ indices }) => indices?.[1] ?? [0, 0]);
}
