import * as z from 'zod';
import { hashOf, serialiseForHash } from '../config/files/fingerprint.js';
import { check } from '../config/validation.js';
import { groupBy } from '../data/group-by.js';
import type { LoadedTokens } from '../tokens/loaded-tokens.js';
import type { Token } from '../tokens/token.js';
import { blaming, BuildError } from './build-error.js';
import type { TransformOutputs } from './catalogue.js';
import type {
  DependencySnapshot,
  DependencyStrategy,
  DependencyStrategyFactory,
} from './plugin-api.js';

const graphOptions = z.strictObject({
  transitive: z.boolean().default(true),
  maxDepth: z.int().nonnegative().optional(),
});

export const STRATEGIES: readonly DependencyStrategyFactory[] = [
  { name: 'snapshot', create: () => ({}) },
  {
    name: 'graph',
    create({ options = {} }) {
      const checked = check(graphOptions, options, ['dependencies', 'strategy', 'options']);
      if ('faults' in checked)
        throw new BuildError(`Invalid options for the strategy graph: ${checked.faults.join(' ')}`);
      const { transitive, maxDepth = Infinity } = checked.value;
      const depth = transitive ? maxDepth : Math.min(1, maxDepth);
      return {
        diffStrategy: {
          diff: (previous, next) => withDependants(findChanged(previous, next), next, depth),
        },
      };
    },
  },
];

/** Keeps the outputs of the transforms from one build of `--watch` to the next. */
export class TransformCache {
  private last:
    { setup: string; snapshot: DependencySnapshot; outputs: TransformOutputs } | undefined;

  /** Gives the outputs that still hold. `setup` changes whenever a transform may have. */
  async carryOver(
    tokens: LoadedTokens,
    strategy: DependencyStrategy,
    setup: string,
  ): Promise<TransformOutputs> {
    const { builder = { create: takeSnapshot }, diffStrategy = { diff: findChanged } } = strategy;
    const previous = this.last?.setup === setup ? this.last : undefined;
    const outputs: TransformOutputs = new Map(previous?.outputs);

    await blaming('The dependency strategy', async () => {
      const snapshot = await builder.create(tokens.themes.flatMap((theme) => tokens.all(theme)));
      for (const pointer of await diffStrategy.diff(previous?.snapshot ?? [], snapshot))
        outputs.delete(pointer);
      this.last = { setup, snapshot, outputs };
    });
    // A snapshot knows single themes only, so what was made for a combination may be out of date.
    for (const byTheme of outputs.values()) {
      for (const theme of byTheme.keys()) if (!tokens.themes.includes(theme)) byTheme.delete(theme);
    }
    return outputs;
  }

  clear(): void {
    this.last = undefined;
  }
}

function takeSnapshot(tokens: readonly Token[]): DependencySnapshot {
  const pointers = new Map(tokens.map(({ id, pointer }) => [id, pointer]));
  return Array.from(
    groupBy(tokens, ({ pointer }) => pointer),
    ([pointer, variants]) => ({
      pointer,
      // A token that has only moved in its file is the same.
      hash: hashOf(
        serialiseForHash(variants.map((token) => ({ ...token, source: token.source.file }))),
      ),
      dependencies: [
        ...new Set(
          variants.flatMap(({ dependencies }) =>
            dependencies.flatMap((id) => pointers.get(id) ?? []),
          ),
        ),
      ],
    }),
  );
}

function findChanged(previous: DependencySnapshot, next: DependencySnapshot): Set<string> {
  const hashes = new Map(previous.map(({ pointer, hash }) => [pointer, hash]));
  return new Set(
    next.filter(({ pointer, hash }) => hashes.get(pointer) !== hash).map(({ pointer }) => pointer),
  );
}

function withDependants(
  changed: Set<string>,
  snapshot: DependencySnapshot,
  depth: number,
): Set<string> {
  const added = snapshot
    .filter(
      ({ pointer, dependencies }) =>
        !changed.has(pointer) && dependencies.some((other) => changed.has(other)),
    )
    .map(({ pointer }) => pointer);
  return depth === 0 || added.length === 0
    ? changed
    : withDependants(new Set([...changed, ...added]), snapshot, depth - 1);
}
