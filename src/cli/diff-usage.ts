import { reasonOf, showPath } from '../config/config-error.js';
import type { SourceDocument } from '../config/config.js';
import type { TokenUsage } from '../diff/changes.js';
import type { DiffSessionResult } from '../diff/session.js';
import { findMentions } from '../diff/usage/find-mentions.js';
import type { Mention } from '../diff/usage/mention.js';
import { TouchedNames } from '../diff/usage/names.js';
import { applyFixes } from '../parsers/edits.js';
import { ParseError } from '../parsers/nodes.js';
import { MemberTree } from '../parsers/scripts/members/member-tree.js';
import { discover } from '../project/files/discover.js';
import type { Scope } from '../project/scope.js';
import { openSourceFile } from '../project/files/source-file.js';
import { Surveyor } from '../project/surroundings/surveyor.js';
import type { Workspace } from '../project/workspace.js';
import { MigrationGuard } from '../safety/migration.js';
import { isGenerated } from '../text/generated-mark.js';
import { LineIndex } from '../text/line-index.js';
import type { TailwindTheme } from '../values/tailwind.js';

/** A file that names touched tokens. */
interface Visit {
  readonly file: string;
  readonly source: SourceDocument;
  readonly mentions: readonly Mention[];
  /** Its text with the renames applied, if there are any. */
  readonly output?: string;
  isSaved: boolean;
}

interface FormerNames {
  readonly tailwind: TailwindTheme | undefined;
  readonly tree: MemberTree | undefined;
}

/** Finds the code that a diff touches, and rewrites what is renamed. */
export class Migration {
  /** The files that could not be read, parsed or written. */
  readonly failed: string[] = [];
  readonly visits: Visit[] = [];

  constructor(private readonly workspace: Workspace) {}

  async search(
    paths: readonly string[],
    { filteredDiff, previous, next }: DiffSessionResult,
  ): Promise<void> {
    const names = new TouchedNames(filteredDiff, previous, next);
    const { files } = await discover({ paths }, this.workspace);
    const surveyors = new Map<Scope, Surveyor>();
    // The code still has the names of the previous version.
    const members = previous.model.scriptMembers();
    const former = {
      tailwind: previous.model.contents.tailwind,
      tree: members.length > 0 ? new MemberTree(members) : undefined,
    };
    for (const [file, scope] of files) {
      if (!scope.config || previous.model.files.has(file) || next.model.files.has(file)) continue;
      const surveyor = surveyors.get(scope) ?? new Surveyor(scope.config, scope);
      surveyors.set(scope, surveyor);
      await this.visit(file, names, surveyor, former).catch((error: unknown) =>
        this.fail(file, 'was not searched', error),
      );
    }
  }

  async save(): Promise<void> {
    for (const visit of this.visits) {
      if (visit.output === undefined) continue;
      try {
        await visit.source.save(visit.output);
        visit.isSaved = true;
      } catch (error) {
        this.fail(visit.file, 'was not rewritten', error);
      }
    }
  }

  /** By the token's previous id. Their positions are those before any rewrite. */
  usages(): Map<string, TokenUsage[]> {
    const byId = new Map<string, TokenUsage[]>();
    for (const { file, source, mentions, isSaved } of this.visits) {
      const lines = new LineIndex(source.text);
      for (const { id, range, replacement, caveat } of mentions) {
        const { line: endLine, column: endColumn } = lines.locate(range[1]);
        const text = source.text.slice(...range);
        const fixed = isSaved && replacement !== undefined && replacement !== text;
        const usages = byId.get(id) ?? [];
        usages.push({
          file,
          ...lines.locate(range[0]),
          endLine,
          endColumn,
          text,
          replacement,
          fixed,
          caveat,
        });
        byId.set(id, usages);
      }
    }
    return byId;
  }

  private async visit(
    file: string,
    names: TouchedNames,
    surveyor: Surveyor,
    { tailwind, tree }: FormerNames,
  ): Promise<void> {
    const own = surveyor.settingsFor(file);
    const scriptTokens = own.scriptTokens && {
      ...own.scriptTokens,
      tree: tree ?? own.scriptTokens.tree,
    };
    const settings = { ...own, scriptTokens, tailwind: tailwind ?? own.tailwind };
    const source = await openSourceFile(file);
    const found = isGenerated(source.text)
      ? []
      : await findMentions(source.text, file, names, settings).catch((error: unknown) => {
          if (!(error instanceof ParseError)) throw error;
          const { line, column } = new LineIndex(source.text).locate(error.offset);
          throw new Error(
            `it does not parse at ${String(line)}:${String(column)}: ${error.message}`,
          );
        });
    if (found.length === 0) return;
    const guard = new MigrationGuard(source.text, await surveyor.survey(file, source.text));
    const mentions = found.map((mention) => guarded(mention, source.text, names, guard));

    // All at once and in the original text, so that no name is renamed twice.
    const fixes = mentions.flatMap(({ range, replacement }) =>
      replacement === undefined ? [] : { range, text: replacement },
    );
    const { text } = applyFixes(source.text, fixes);
    this.visits.push({
      file,
      source,
      mentions,
      output: text === source.text ? undefined : text,
      isSaved: false,
    });
  }

  private fail(file: string, outcome: string, error: unknown): void {
    this.failed.push(file);
    this.workspace.warn(`${showPath(file, this.workspace.cwd)} ${outcome}: ${reasonOf(error)}`);
  }
}

function guarded(
  mention: Mention,
  text: string,
  names: TouchedNames,
  guard: MigrationGuard,
): Mention {
  const { id, range, replacement } = mention;
  if (replacement === undefined) return mention;
  const [from, to] = [text.slice(...range), replacement].map((code) =>
    /^(?:--|\$|@\{?)[^\s,)[}]+/.exec(code)?.[0].replace('{', ''),
  );
  const isVacated = to !== undefined && names.get('css', [to])?.isRenamed === true;
  const caveat = guard.objection({ offset: range[0], from, to, isVacated });
  return caveat === undefined ? mention : { id, range, caveat };
}
