// Runs in the peers' folder. Builds tokens with the tool that they were written for, and prints
// the variable and the value of each.
import fs from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { tool, files, tokens } = JSON.parse(fs.readFileSync(0, 'utf8'));

const describe = (token) => ({
  id: token.path.join('.'),
  variable: `--${token.name}`,
  type: token.$type ?? token.type,
  value: token.$value ?? token.value,
});

async function buildWithStyleDictionary(name, options, platform = { transformGroup: 'css' }) {
  const { default: StyleDictionary } = await import(name);
  const log = { verbosity: 'silent', errors: { brokenReferences: 'console' } };
  const dictionary = new StyleDictionary({ ...options, log, platforms: { css: platform } });
  return (await dictionary.getPlatformTokens('css')).allTokens.map(describe);
}

function leavesOf(node) {
  if (typeof node !== 'object' || node === null) return [];
  return node.original ? [node] : Object.values(node).flatMap(leavesOf);
}

const TOOLS = {
  async 'sd-transforms'() {
    const { register } = await import('@tokens-studio/sd-transforms');
    await register((await import('style-dictionary')).default);
    return buildWithStyleDictionary(
      'style-dictionary',
      { tokens, preprocessors: ['tokens-studio'] },
      { transformGroup: 'tokens-studio', transforms: ['name/kebab'] },
    );
  },
  'style-dictionary 5': () => buildWithStyleDictionary('style-dictionary', { source: files }),
  'style-dictionary 4': () => buildWithStyleDictionary('sd4', { source: files }),
  'style-dictionary 3': () =>
    leavesOf(
      require('sd3')
        .extend({ source: files, platforms: { css: { transformGroup: 'css' } } })
        .exportPlatform('css'),
    ).map(describe),
  async theo() {
    const convert = (type) =>
      require('theo').convert({ transform: { type: 'web', file: files[0] }, format: { type } });
    const variables = (await convert('custom-properties.css')).match(/(?<=^ {2})--[^:]+/gm);
    return Object.values(JSON.parse(await convert('raw.json')).props).map(
      ({ name, type, value }, index) => ({ id: name, variable: variables[index], type, value }),
    );
  },
};

// The tools talk on stdout.
console.log = console.warn = console.error = () => undefined;
process.stdout.write(JSON.stringify(await TOOLS[tool]()));
