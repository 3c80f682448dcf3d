import path from 'node:path';
import * as z from 'zod';
import { textOrNothing } from '../../config/files/text-file.js';
import { memberOf } from '../../data/records.js';
import { splitFrontMatter } from '../../text/front-matter.js';
import { SECTIONS } from '../../tokens/read/dialects/design-md.js';
import { printTypographyProperties } from '../../values/print/typography.js';
import { cssOf } from '../catalogue.js';
import { defineFormatter, nonEmpty, noteOn, warnOfOmissions } from '../formatter.js';
import type { BuildToken } from '../plugin-api.js';
import { placeTokens } from './places.js';

type Value = string | number | Record<string, string | number>;

const FIRST_BODY = `
## Overview

The tokens above are the values of this design. Use them, and no other colour, size or type style.
`;

export const designMd = defineFormatter({
  schema: z.strictObject({
    filename: nonEmpty.default('DESIGN.md'),
    name: nonEmpty.default('Design tokens'),
    description: nonEmpty.optional(),
    theme: nonEmpty.optional(),
  }),
  async run(job, { filename, name, description, theme }) {
    const all = await job.catalogue.allIn(theme);
    const tokens = all.filter((token) => literalOf(token) !== undefined);
    warnOfOmissions(
      job,
      'DESIGN.md',
      all.filter((token) => literalOf(token) === undefined),
    );
    const places = placeTokens(tokens, job);
    const byId = new Map(tokens.map((token) => [token.id, token]));

    const rankOf = ({ id }: BuildToken): number => {
      const rank = SECTIONS.findIndex((section) => section === places.get(id)?.[0]);
      return rank < 0 ? SECTIONS.length : rank;
    };
    const entries = tokens
      .toSorted((first, second) => rankOf(first) - rankOf(second))
      .map((token) => ({
        keys: places.get(token.id) ?? [],
        value: referenceTo(byId.get(token.aliasOf ?? ''), token, places) ?? literalOf(token),
        note: noteOn(token),
      }));

    const { printYaml } = await import('./print-yaml.js');
    const { body } = splitFrontMatter(textOrNothing(path.resolve(job.outputDirectory, filename)));
    const frontMatter = printYaml({ version: 'alpha', name, description }, entries);
    return [{ path: filename, contents: `---\n${frontMatter}---\n${body || FIRST_BODY}` }];
  },
});

/** Other tools follow a reference to a whole token, and to one of type only from a component. */
function referenceTo(
  target: BuildToken | undefined,
  token: BuildToken,
  places: ReadonlyMap<string, readonly string[]>,
): string | undefined {
  const [own = [], keys = []] = [places.get(token.id), places.get(target?.id ?? '')];
  const isFollowed = own[0] === 'components' || ![own[0], keys[0]].includes('typography');
  const isSame = target && JSON.stringify(literalOf(target)) === JSON.stringify(literalOf(token));
  return isSame && isFollowed ? `{${keys.join('.')}}` : undefined;
}

/** Nothing if CSS cannot express it, or if it would be read as a reference. */
function literalOf(token: BuildToken): Value | undefined {
  if (token.type !== 'typography') {
    const css = cssOf(token);
    return css === undefined || css.includes('{') ? undefined : asScalar(css);
  }
  const longhands = Array.from(printTypographyProperties(token.value), ([property, text]) => {
    const member = property.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    return [member, asScalar(text)] as const;
  });
  const settings = ['fontFeature', 'fontVariation'].flatMap((member) => {
    const value = memberOf(token.value, member);
    return typeof value === 'string' ? [[member, value] as const] : [];
  });
  return longhands.length > 0 ? Object.fromEntries([...longhands, ...settings]) : undefined;
}

function asScalar(text: string): string | number {
  return String(Number(text)) === text ? Number(text) : text;
}
