import {
  hooksOf,
  resolveNesting,
  type Declaration,
  type Finding,
  type RuleContext,
} from '../../src/engine/rule-api.js';

/** Whether a file is the team's own, and styles a page that is known to have the tokens. */
export async function isOnOwnPage(context: RuleContext): Promise<boolean> {
  const { platform, origin, foreignPackage, barePage } = await context.survey();
  return (
    platform === 'web' &&
    origin === undefined &&
    barePage === undefined &&
    foreignPackage?.sources.length !== 0
  );
}

/** A fault is `broken`, unless it stands in a file or a rule that may never be on a page. */
export async function asFault(
  finding: Finding,
  block: Declaration['block'],
  context: RuleContext,
): Promise<Finding> {
  const unused = (await context.askProject('may-load'))
    ? await unusedClassOf(block, context)
    : 'this file';
  if (unused === undefined) return { grade: 'broken', ...finding };
  const doubt = `No code names ${unused}, so it may be unused.`;
  return { ...finding, grade: 'choice', message: `${finding.message} ${doubt}` };
}

/** One of the classes that no code has, if each selector of a rule asks for such a one. */
async function unusedClassOf(
  block: Declaration['block'],
  context: RuleContext,
): Promise<string | undefined> {
  const preludes: string[] = [];
  for (let rule = block; rule?.isRule; rule = rule.outer) preludes.unshift(rule.prelude);

  let unused: string | undefined;
  for (const selector of resolveNesting(preludes)) {
    unused = undefined;
    // What stands before a hole is only the start of a class, and one of a list is enough.
    const plain = selector.replace(/\S*[#@$]\{[^}]*\}\S*|\([^()]*,[^()]*\)/g, '');
    for (const hook of hooksOf(plain).filter((item) => item.startsWith('.'))) {
      // A script adds the modifier of a block by its value.
      const name = hook.slice(1).replace(/--.*/, '');
      if (!(await context.askProject('may-use-class', name))) unused ??= hook;
    }
    if (unused === undefined) return undefined;
  }
  return unused;
}
