import { groupBy } from '../data/group-by.js';
import type { CodeFile } from '../setup/code.js';
import { splitWords } from '../text/words.js';
import type { CompilerSetup } from '../stacks/stack.js';
import { toId, wordsOf } from '../tokens/names/paths.js';
import { isStylesheet } from '../tokens/read/carriers/open.js';
import type { Candidate } from './candidates.js';

/** The ids of a candidate's tokens that each file reads. */
export type Readers = ReadonlyMap<CodeFile, ReadonlySet<string>>;

/** No prefix that a build adds has more words than this. */
const MAX_PREFIX_WORDS = 2;

/** Tells from the text of the code who reads which tokens. It has to be quick more than exact. */
export class Usage {
  private readonly readers = new Map<Candidate, Readers>();
  private readonly byVariable: ReadonlyMap<string, readonly CodeFile[]>;
  private byLetters: ReadonlyMap<string, readonly string[]> | undefined;

  constructor(
    readonly code: readonly CodeFile[],
    readonly compiler?: CompilerSetup,
  ) {
    const reads = code.flatMap((file) => Array.from(file.variables, (name) => ({ name, file })));
    this.byVariable = new Map(
      Array.from(
        groupBy(reads, ({ name }) => name),
        ([name, items]) => [name, items.map(({ file }) => file)],
      ),
    );
  }

  filesReading(variable: string): readonly CodeFile[] {
    return this.byVariable.get(variable) ?? [];
  }

  variables(): string[] {
    return [...this.byVariable.keys()];
  }

  /** Its own files are none of them. */
  readersOf(candidate: Candidate): Readers {
    let readers = this.readers.get(candidate);
    if (!readers) {
      const reads =
        candidate.kind === 'script' ? this.memberReads(candidate) : this.variableReads(candidate);
      const others = [...reads, ...this.classReads(candidate), ...this.imports(candidate)].filter(
        ({ reader }) => reader.file !== candidate.file && !candidate.members.has(reader.file),
      );
      readers = new Map(
        Array.from(
          groupBy(others, ({ reader }) => reader),
          ([reader, items]) => [reader, new Set(items.map(({ id }) => id))],
        ),
      );
      this.readers.set(candidate, readers);
    }
    return readers;
  }

  /** How many files read any of these, not counting the files among them. */
  reachOf(candidates: readonly Candidate[]): number {
    const own = new Set(candidates.map(({ file }) => file));
    const readers = candidates.flatMap((candidate) => [...this.readersOf(candidate).keys()]);
    return new Set(readers.filter(({ file }) => !own.has(file))).size;
  }

  private variableReads({
    definitions,
    placeholders,
  }: Candidate): { reader: CodeFile; id: string }[] {
    return [...definitions, ...placeholders].flatMap(({ path, references }) => {
      const own = references?.css ?? references?.scss?.variable ?? references?.less;
      const names = own === undefined ? this.spellingsOf(path) : [own];
      return names.flatMap((name) =>
        this.filesReading(name).map((reader) => ({ reader, id: toId(path) })),
      );
    });
  }

  /** A library's components read its theme. */
  private imports({ library }: Candidate): { reader: CodeFile; id: string }[] {
    if (!library) return [];
    return this.code
      .filter(({ text, file }) => library.mention.test(text) || library.theme.includes(file))
      .map((reader) => ({ reader, id: reader.name }));
  }

  /** By custom, the class `bg-primary` has the variable `--primary` or `--color-primary` behind it. */
  private classReads({ kind, ids }: Candidate): { reader: CodeFile; id: string }[] {
    if (kind !== 'properties' || !this.compiler) return [];
    return this.code.flatMap((reader) =>
      [...reader.classKeys].flatMap((key) =>
        [key, `color-${key}`].filter((id) => ids.has(id)).map((id) => ({ reader, id })),
      ),
    );
  }

  /** The variables that a build may have made of a token. */
  private spellingsOf(path: readonly string[]): readonly string[] {
    if (!this.byLetters) {
      const endings = this.variables().flatMap((name) => {
        const words = splitWords(name);
        return words
          .slice(0, MAX_PREFIX_WORDS + 1)
          .map((_, start) => ({ name, letters: words.slice(start).join('') }));
      });
      this.byLetters = new Map(
        Array.from(
          groupBy(endings, ({ letters }) => letters),
          ([letters, items]) => [letters, items.map(({ name }) => name)],
        ),
      );
    }
    return this.byLetters.get(wordsOf(path).join('')) ?? [];
  }

  private memberReads({ definitions }: Candidate): { reader: CodeFile; id: string }[] {
    const spellings = new Map<string, string>();
    for (const { path, references } of definitions) {
      const source = references?.js?.script?.source;
      const rest = path.slice(source?.path.length);
      const objects = [references?.js?.object ?? '', ...(source?.exports ?? [])];
      for (const object of objects)
        spellings.set([object, ...rest.slice(0, 2)].join('.'), toId(path));
      // As `sx` has it.
      if (source?.paletteOf !== undefined && rest.length > 2)
        spellings.set(rest.slice(1, 3).join('.'), toId(path));
    }
    const starts = new Set(
      Array.from(spellings.keys(), (text) => text.replace(/\..*/, '').replace(/\W/g, '.')),
    );
    const pattern = new RegExp(
      String.raw`\b(${[...starts].join('|')})\b(?:\[\w+\](?=\.))?(\.\w+)?(\.\w+)?`,
      'g',
    );

    return this.code
      .filter(({ file }) => !isStylesheet(file))
      .flatMap((reader) =>
        Array.from(reader.text.matchAll(pattern)).flatMap(
          ([, object = '', first = '', second = '']) => {
            const id = [object + first + second, object + first, object]
              .map((text) => spellings.get(text))
              .find(Boolean);
            return id === undefined ? [] : { reader, id };
          },
        ),
      );
  }
}
