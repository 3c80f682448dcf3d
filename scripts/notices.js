import fs from 'node:fs';
import path from 'node:path';

/** The licences of the packages whose code is in the bundle. */
export function noticesFor({ inputs }) {
  const folders = new Set(
    Object.keys(inputs).flatMap(
      (input) => /^[^?]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
    ),
  );
  return [...folders]
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(
        fs.readFileSync(path.join(folder, 'package.json'), 'utf8'),
      );
      const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      const text = file ? fs.readFileSync(path.join(folder, file), 'utf8') : '';
      return `${name} ${version} (${license})\n\n${text.trim()}\n`;
    })
    .join('\n\n');
}
