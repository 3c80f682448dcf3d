import * as z from 'zod';
import {
  matchTokens,
  type Declaration,
  type Finding,
  type RuleContext,
  type RuleModule,
  type ValueReference,
  type WrittenClasses,
} from '../../src/engine/rule-api.js';
import { asFault } from '../page-rule/reach.js';
import { findFaultOfClass } from '../page-rule/undefined-classes.js';
import { resolvesToNothing, soleSchemeOf, withSlip } from '../page-rule/undefined-variables.js';

const schema = z.strictObject({ allow: z.array(z.string()).default([]) });

export const noUndefined: RuleModule<z.output<typeof schema>> = {
  name: 'design-token/no-undefined',
  meta: {
    description: 'Disallow a var() or a utility class that resolves to nothing',
    schema,
  },
  create(context) {
    const { tailwind } = context;
    const isAllowed = matchTokens(context.options.allow);
    const declarations: Declaration[] = [];
    const lists: WrittenClasses[] = [];
    const report = async (
      finding: Finding | undefined,
      block?: Declaration['block'],
    ): Promise<void> => {
      if (finding) context.report(await asFault(finding, block, context));
    };

    return {
      Declaration: (declaration) => void declarations.push(declaration),
      // Tailwind stops the build at an unknown class in an `@apply`.
      onClasses(classes) {
        if (!classes.isApplied) lists.push(classes);
      },
      async onEnd() {
        for (const declaration of declarations) {
          for (const reference of declaration.references) {
            if (reference.name.startsWith('--') && !isAllowed(reference.name))
              await report(await findFault(reference, declaration, context), declaration.block);
          }
        }
        for (const written of lists.flatMap((classes) => classes.plain())) {
          if (tailwind && !isAllowed(written.base))
            await report(await findFaultOfClass(written, tailwind, context));
        }
      },
    };
  },
};

async function findFault(
  reference: ValueReference,
  declaration: Declaration,
  context: RuleContext,
): Promise<Finding | undefined> {
  const { name, range } = reference;
  if (await resolvesToNothing(reference, declaration, context)) {
    const fault = `Nothing defines ${name}, so the browser drops this declaration.`;
    return withSlip(fault, reference, context.tokens);
  }
  const theme = await soleSchemeOf(reference, declaration, context);
  if (theme === undefined) return undefined;
  return {
    range,
    message: `Only the theme ${theme} defines ${name}, so in the default theme the browser drops this declaration. Define it there too, or give it a fallback.`,
  };
}
