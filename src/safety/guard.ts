import type { Declaration, ParsedDeclaration, Proposal, WriteRequest } from '../parsers/nodes.js';
import type { Reference, Site } from '../parsers/site.js';
import { contains } from '../text/range.js';
import type { ValuePart, ValueReference } from '../values/parts.js';
import type { TokenReferences } from '../values/references.js';
import type { Attempt, Check, FileFacts } from './attempt.js';
import { objectionToEditing, ownCode } from './checks/file.js';
import { objectionToThemeRead, themeReachesRenderer } from './checks/members.js';
import { firstObjection, FOR_RENAMES, forLiterals, verdictsOn } from './conditions.js';
import { VariableScope, type Lookup, type Wanted } from './modules/scope.js';
import { kindsFor, referenceOf, sassExpression, whyUnnamed, alphaToKeep } from './references.js';

const UNSPELLABLE: Proposal = {
  check: 'spellable',
  reason: 'The code around it leaves no room for this reference, so change it by hand.',
};

const OUT_OF_SCOPE: Proposal = {
  check: 'member-in-scope',
  reason: 'Nothing here gives access to it, so bring it into scope by hand.',
};

const checksByStack = new Map<readonly Check[] | undefined, readonly Check[]>();

/** Decides what may be written in one file. */
export class Guard {
  private readonly scopes = new Map<number, VariableScope>();
  private readonly checks: readonly Check[];

  constructor(
    readonly file: FileFacts,
    ofStack?: readonly Check[],
  ) {
    this.checks = checksByStack.get(ofStack) ?? forLiterals(ofStack);
    checksByStack.set(ofStack, this.checks);
  }

  /** The members through which rules write in a declaration. */
  writersOf(
    parsed: ParsedDeclaration,
  ): Pick<Declaration, 'write' | 'propose' | 'rename' | 'hasClassFor'> {
    const [site] = parsed.sites;
    const propose: Declaration['propose'] = (part, request) => this.propose(parsed, part, request);
    return {
      propose,
      write(part, request) {
        const { rewrite, reason } = propose(part, request);
        return reason === undefined ? rewrite : undefined;
      },
      hasClassFor: (part, names) =>
        site.traits.includes('in-class') &&
        /^(?:tailwind|key)$/.test(kindsFor(site, names, part)[0] ?? ''),
      rename: (reference, names) => this.rename(parsed, reference, names),
    };
  }

  propose(declaration: ParsedDeclaration, part: ValuePart, request: WriteRequest): Proposal {
    const { references, negated } = request;
    const { tokens } = this.file;
    let proposal: Proposal | undefined;
    for (const kind of kindsFor(declaration.sites[0], references, part)) {
      if (proposal?.rewrite || (kind === 'key' && negated)) continue;
      proposal = this.proposeAs(kind, declaration, part, request);
    }
    return proposal ?? whyUnnamed(tokens.byReferences(references), tokens);
  }

  private proposeAs(
    kind: Reference['kind'],
    declaration: ParsedDeclaration,
    part: ValuePart,
    request: WriteRequest,
  ): Proposal {
    const { references, negated = false, grounds } = request;
    const { sites } = declaration;
    const token = this.file.tokens.byReferences(references);
    const alpha = alphaToKeep(kind, token, part, sites[0]);
    const keyAt = ({ keyFor }: Site): string | undefined => keyFor?.(references, part);
    const plain: Reference =
      kind === 'key' ? { kind, key: keyAt(sites[0]) ?? '' } : referenceOf(kind, request, alpha);
    const variable = 'variable' in plain ? plain.variable : '';
    const attempts = sites.map((site): Attempt => ({
      file: this.file,
      declaration,
      site,
      part,
      kind,
      variable,
      token,
      negated,
      grounds,
    }));
    // To give a var() another fallback is to write no new reference.
    const standsThere = declaration.references.some(
      ({ name, call }) => name === variable && call?.[0] === part.range[0],
    );
    request.onVerdicts?.(verdictsOn(this.checks, attempts));
    const objection = firstObjection(standsThere ? [ownCode] : this.checks, attempts);
    if (objection && !objection.isDoubt)
      return { check: objection.check, reason: objection.reason };

    const reference = this.inScope(plain, { references, token }, part.range[0]);
    if ('reason' in reference) return reference;
    const [rewrite, ...others] = sites.map((site) =>
      kindsFor(site, references, part).includes(kind) &&
      (kind !== 'key' || keyAt(site) === keyAt(sites[0]))
        ? site.spell(part, reference)
        : undefined,
    );
    if (!rewrite && kind === 'js' && references.js?.script)
      return objection?.check === themeReachesRenderer.name ? objection : OUT_OF_SCOPE;
    if (!rewrite || others.some((other) => other?.text !== rewrite.text)) return UNSPELLABLE;

    const doubt = rewrite.theme && attempts[0] && objectionToThemeRead(rewrite.theme, attempts[0]);
    if (doubt && !objection) return { rewrite, check: 'theme-is-provided', reason: doubt };
    return {
      rewrite,
      check: objection?.check,
      reason: objection?.reason,
      ...(alpha !== undefined && { keepsAlpha: true }),
    };
  }

  private rename(
    declaration: ParsedDeclaration,
    { name, range }: ValueReference,
    references: TokenReferences,
  ): Proposal {
    const { file } = this;
    const [site] = declaration.sites;
    const token = file.tokens.byReferences(references);
    const kind = name.startsWith('--') ? 'css' : name.startsWith('$') ? 'scss' : 'less';
    const plain = referenceOf(kind, { references });
    if (!references[kind] || !('variable' in plain) || (kind === 'scss' && references.scss?.keys))
      return whyUnnamed(token, file.tokens);

    const { variable } = plain;
    const part: ValuePart = {
      role: 'spacing',
      text: '',
      range,
      substitution: 'any',
      fallbackOf: [],
    };
    const attempt = {
      file,
      declaration,
      site,
      part,
      kind,
      variable,
      token,
      negated: false,
    } as const;
    const objection = firstObjection(FOR_RENAMES, [attempt]);
    const rewrite = { text: variable, variable, fix: { range, text: variable } };
    if (objection) return { rewrite, check: objection.check, reason: objection.reason };
    // A name that is no token's has only the config's word for it.
    if (kind === 'css' || !token) return { rewrite };

    const found = this.lookUp({ references, token }, range[0]);
    if ('reason' in found) return { rewrite, ...found };
    const namespace =
      /[\w-]+\.$/.exec(file.text.slice(Math.max(0, range[0] - 100), range[0]))?.[0] ?? '';
    const start = range[0] - namespace.replace(/^-/, '').length;
    const text =
      kind === 'less' ? variable : [found.namespace, found.name].filter(Boolean).join('.');
    const isSameWay = text === file.text.slice(start, range[0]) + variable;
    return {
      rewrite: isSameWay ? rewrite : { text, variable, fix: { range: [start, range[1]], text } },
    };
  }

  /** Why no edit at all is made in the file. */
  objectionToEditing(): string | undefined {
    return objectionToEditing(this.file);
  }

  private inScope(
    reference: Reference,
    wanted: Wanted,
    offset: number,
  ): Reference | Required<Pick<Proposal, 'check' | 'reason'>> {
    if (reference.kind !== 'scss' && reference.kind !== 'less') return reference;
    const found = this.lookUp(wanted, offset);
    if ('reason' in found) return found;
    if (reference.kind === 'less') return reference;
    return { ...reference, text: sassExpression(found, wanted.references.scss?.keys ?? []) };
  }

  private lookUp(wanted: Wanted, offset: number): Lookup {
    const { modules, tokens } = this.file;
    const index = modules?.own.findIndex(({ outline }) => contains(outline.range, offset)) ?? -1;
    const [sheet, companions = []] = [modules?.own[index], modules?.companions[index]];
    if (!sheet)
      return { check: 'in-scope', reason: 'Nothing shows that its variable is in scope here.' };

    const scope = this.scopes.get(index) ?? new VariableScope({ sheet, companions }, tokens);
    this.scopes.set(index, scope);
    return scope.lookUp(wanted, offset);
  }
}
