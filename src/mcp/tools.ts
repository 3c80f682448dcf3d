import { statSync } from 'node:fs';
import path from 'node:path';
import type { McpServer } from '@modelcontextprotocol/server';
import * as z from 'zod';
import type { MethodName, ParamsOf, ResultOf } from '../service/engine.js';
import type { Finding } from '../service/messages.js';
import type { Service } from '../service/service.js';
import { showPlace } from '../text/line-index.js';

const PAGE_SIZE = 25;

const file = z
  .string()
  .min(1)
  .describe(
    "The absolute path of the file that you work on. It need not exist. It tells the project's config, the language and the component.",
  );

const offset = z.int().nonnegative().default(0).describe('The nextOffset of the page before.');

const annotations = { readOnlyHint: true, idempotentHint: true, openWorldHint: false };

function reply(data: unknown): { content: [{ type: 'text'; text: string }] } {
  return { content: [{ type: 'text', text: JSON.stringify(data) }] };
}

function page(name: string, items: readonly unknown[], start: number): object {
  const end = start + PAGE_SIZE;
  return {
    total: items.length,
    [name]: items.slice(start, end),
    nextOffset: end < items.length ? end : undefined,
  };
}

function toShort(finding: Finding): object {
  const { line, column, ruleId, severity, grade, message, fix, suggestions } = finding;
  return {
    line,
    column,
    rule: ruleId,
    severity: ['note', 'warning', 'error'][severity],
    grade,
    message,
    fixable: fix && true,
    suggestions: suggestions?.slice(0, 3).map(({ desc }) => desc),
  };
}

/** A folder stands for any file in it. */
function toFile(given: string): string {
  const place = path.resolve(given);
  return statSync(place, { throwIfNoEntry: false })?.isDirectory()
    ? path.join(place, 'styles.css')
    : place;
}

/** An error that a tool throws becomes its answer. */
export function addTools(server: McpServer, service: Service): void {
  const ask = async <Name extends MethodName>(
    method: Name,
    params: ParamsOf<Name> & { file: string },
  ): Promise<ResultOf<Name>> => {
    const answer = await service.ask(method, params);
    if (answer.status === 'done') return answer.result;
    if (answer.status === 'failed') throw new Error(answer.message);
    throw new Error(
      `No designlint config lies above ${params.file}. Give an absolute path inside the project, or run "design-lint init" there.`,
    );
  };

  server.registerTool(
    'lint',
    {
      description:
        'Finds raw design values and misused tokens in a text. Mend those of the grade "broken" first: they are wrong on the page. With fix, gives the text with all safe fixes made. It writes no file.',
      inputSchema: z.object({
        file,
        text: z.string().optional().describe('By default, the file as it is saved.'),
        fix: z.boolean().default(false),
        offset,
      }),
      annotations,
    },
    async (input) => {
      const target = { file: path.resolve(input.file) };
      if (!(await ask('isChecked', target)))
        throw new Error(
          `${target.file} is not checked: the project ignores it, or its language is not read.`,
        );
      const whole = input.text ?? (await ask('read', target));
      if (whole === undefined)
        throw new Error(`${target.file} is a link that leads out of its project. Give its text.`);

      const source = { ...target, text: whole.replace(/^\uFEFF/, '') };
      const { text, findings } = input.fix
        ? await ask('fix', source)
        : { ...source, findings: await ask('lint', source) };
      const isNews = text !== source.text && input.offset === 0;
      const fixedText = isNews
        ? whole.slice(0, whole.length - source.text.length) + text
        : undefined;
      return reply({ ...page('findings', findings.map(toShort), input.offset), fixedText });
    },
  );

  server.registerTool(
    'find_token',
    {
      description:
        'Gives the token to write for a value in a CSS property. "meant" is the one for that place; "equal" ones have the value, the likeliest first; "near" ones would change it.',
      inputSchema: z.object({
        file,
        property: z.string().min(1).describe('Such as "padding" or "background-color".'),
        value: z.string().min(1).describe('Such as "8px" or "#0a66c2".'),
        selector: z
          .string()
          .optional()
          .describe('Such as ".button:hover". It tells the component and the state.'),
      }),
      annotations,
    },
    async (input) => {
      const values = await ask('findTokens', { ...input, file: toFile(input.file) });
      return reply(
        values.length > 0
          ? { values }
          : { values, note: 'No token is needed: no rule judges this value in this property.' },
      );
    },
  );

  server.registerTool(
    'search_tokens',
    {
      description:
        'Lists the public tokens that have every word in their name, category, value or description.',
      inputSchema: z.object({
        file,
        query: z.string().optional().describe('Such as "danger text".'),
        property: z.string().optional().describe('Only tokens that this CSS property takes.'),
        offset,
      }),
      annotations,
    },
    async ({ query, property, ...input }) =>
      reply(
        page(
          'tokens',
          await ask('searchTokens', { file: toFile(input.file), query, property }),
          input.offset,
        ),
      ),
  );

  server.registerTool(
    'plan_migration',
    {
      description:
        'Lists the raw values of the whole project that have no fix, in groups by literal and job, largest first, each with the tokens that may be meant. It writes no file. To carry a plan out, save { "version": 1, "groups": [...] } with the "answer" of each group set to the id of a token, to "keep", or to { "add": "--name", "themes": { "dark": "#9ca3af" } }, and run "design-lint --apply FILE" in the folder that is given.',
      inputSchema: z.object({ file, offset }),
      annotations,
    },
    async (input) => {
      const { groups, ...rest } = await ask('planMigration', { file: toFile(input.file) });
      return reply({ ...rest, ...page('groups', groups, input.offset) });
    },
  );

  server.registerTool(
    'explain_token',
    {
      description:
        "Gives a token's value in each theme, its aliases, its description and where it is defined.",
      inputSchema: z.object({
        file,
        token: z.string().min(1).describe('Its id, or its variable.'),
      }),
      annotations,
    },
    async ({ token: name, ...input }) => {
      const facts = await ask('explainToken', { file: toFile(input.file), name });
      if (!('id' in facts))
        throw new Error(
          `There is no token "${name}".${facts.closest ? ` The closest name is "${facts.closest}".` : ''}`,
        );
      const { values, source, ...rest } = facts;
      return reply({
        ...rest,
        values: Object.fromEntries(values),
        source: showPlace(source.file, source),
      });
    },
  );
}
