import type { Command, Option } from 'commander';

/** The flags of a lint run by task, in the order of the help. */
const GROUPS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    'Fixing:': 'fix fix-near fix-dry-run review plan apply',
    'Choosing what is reported:': 'grade quiet rule max-warnings report-unused-disables',
    'Choosing the files:': 'staged changed shard ignore-path stdin-filename fail-on-empty watch',
    'Accepting the findings of today:': 'update-baseline prune-baseline no-baseline',
    'Checking the set-up:': 'explain check-setup learn config',
    'Output:': 'format output no-color debug',
    'Speed:': 'cache cache-location concurrency',
    'Editors and coding agents:': 'lsp mcp agent-hook',
  }).map(([heading, flags]) => [heading, flags.split(' ')]),
);

const ORDER = [...GROUPS.values()].flat();

export function withHelpGroups(command: Command): Command {
  for (const option of command.options) {
    const [heading] = [...GROUPS].find(([, flags]) => flags.includes(option.name())) ?? [];
    if (heading !== undefined) option.helpGroup(heading);
  }
  // Commander lists the groups and their flags as they were added.
  const rankOf = (option: Option): number => ORDER.indexOf(option.name());
  (command.options as Option[]).sort((first, second) => rankOf(first) - rankOf(second));
  return command;
}
