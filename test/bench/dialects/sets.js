import fs from 'node:fs';
import path from 'node:path';
import { unpack } from '../corpora.js';
import { checkOut } from '../repositories.js';

const OWN = path.resolve(import.meta.dirname, '../../../fixtures/dialects');

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));
const filesIn = (folder, pattern = /\.json$/) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => path.join(folder, name));

function merge(base, over) {
  const isGroup = (node) => node?.constructor === Object && !('$value' in node || 'value' in node);
  if (!isGroup(base) || !isGroup(over)) return over;
  const merged = Object.entries(over).map(([key, node]) => [key, merge(base[key], node)]);
  return { ...base, ...Object.fromEntries(merged) };
}

/** The plugin still reads `$name`; sd-transforms is given the same aliases in braces. */
const withBraces = (data) =>
  JSON.parse(JSON.stringify(data), (_, value) =>
    typeof value === 'string' ? value.replace(/\$([a-z][\w.-]*)/gi, '{$1}') : value,
  );

/** A Tokens Studio project with these themes on, merged in the order of its sets as the plugin does. */
function studio(name, source, themes) {
  const isFolder = fs.statSync(source).isDirectory();
  const whole = isFolder ? undefined : readJson(source);
  const read = (key) => (isFolder ? readJson(path.join(source, `${key}.json`)) : whole[key]);
  const chosen = (read('$themes') ?? []).filter((theme) => themes.includes(theme.name));
  const isOn = (set) =>
    chosen.length === 0 ||
    chosen.some(({ selectedTokenSets }) => /source|enabled/.test(selectedTokenSets[set]));
  const tokens = read('$metadata').tokenSetOrder.filter(isOn).map(read).reduce(merge);
  return { name, tool: 'sd-transforms', files: [source], themes, tokens: withBraces(tokens) };
}

const styleDictionary = (version, name, files) => ({
  name,
  tool: `style-dictionary ${version}`,
  files,
});

export function listSets(peers) {
  const aletheia = checkOut('AletheiaDS/DesignTokens', '2a5a286886462035e7412a54e603effaaa88ab7d');
  const altinn = checkOut('Altinn/figma-design-tokens', 'ce9a89bf65c4b6f5eeda9b717af1dba61e568af0');
  const helionox = checkOut(
    'helionox-org/penpot-tailwind-token-system',
    '7a8e8b30b78027e9d48faeacaa935b7713fedf9f',
  );
  const voorbeeld = unpack('@nl-design-system-unstable/voorbeeld-design-tokens@7.4.1');
  const amsterdam = filesIn(
    path.join(unpack('@nl-design-system-unstable/amsterdam-design-tokens@1.0.0-alpha.136'), 'src'),
    /\.tokens\.json$/,
  );
  const lightning = path.join(unpack('@salesforce-ux/design-system@2.17.5'), 'design-tokens');
  const example = (name) =>
    filesIn(path.join(peers, 'node_modules', name, 'examples/complete/tokens'));

  return [
    studio('Aletheia, file', path.join(aletheia, 'tokens/tokens.json'), ['core', 'core-light']),
    studio('Aletheia, file, dark', path.join(aletheia, 'tokens/tokens.json'), [
      'brand-1',
      'brand-1-dark',
    ]),
    studio('Aletheia, folder', path.join(aletheia, 'tokens/themes'), ['core', 'core-light']),
    studio('Altinn, file', path.join(altinn, 'tokens.json'), ['Felles Compact']),
    studio('Altinn, folder', path.join(altinn, 'themes'), ['Tilsynet']),
    studio('Helionox (Penpot)', path.join(helionox, 'helionox_tailwind_token_system.json'), []),
    studio('Voorbeeld', path.join(voorbeeld, 'figma/voorbeeld.tokens.json'), ['dark']),
    studio('every type', path.join(OWN, 'tokens-studio.json'), []),
    ...Object.entries({ 5: 'style-dictionary', 4: 'sd4', 3: 'sd3' }).flatMap(([version, name]) => [
      styleDictionary(version, 'Amsterdam', amsterdam),
      styleDictionary(version, 'its example', example(name)),
      styleDictionary(version, 'every type', [path.join(OWN, 'style-dictionary.json')]),
    ]),
    { name: 'Lightning', tool: 'theo', files: [path.join(lightning, 'primitive.yml')] },
  ];
}
