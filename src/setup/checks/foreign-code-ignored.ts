import type { Answer, SetupCheck } from '../check.js';

export const foreignCodeIgnored: SetupCheck = {
  name: 'foreign-code-ignored',
  run({ config, linted, codebase, show }) {
    const faults = linted.flatMap((file): Answer | [] => {
      const [name, sign] = [show(file), codebase.foreign.get(file)];
      if (!sign || config.platformOf(name) !== undefined) return [];
      return {
        verdict: 'contradicted',
        file: name,
        line: sign.line,
        message: `${name} has ${sign.what}, but is linted. Fixes leave it alone.`,
        remedy: 'Add it to "ignoreFiles". If it is your own, list it under "platforms.web".',
      };
    });
    if (faults.length > 0) return faults;

    const [file, sign] =
      [...codebase.foreign].find(([item]) => !show(item).startsWith('../')) ?? [];
    return [
      file !== undefined && sign
        ? {
            verdict: 'holds',
            file: show(file),
            line: sign.line,
            message: 'Copies and builds, such as this one, are not linted.',
          }
        : {
            verdict: 'no evidence',
            message: 'No file looks copied from another project, or built.',
          },
    ];
  },
};
