import { groupBy } from '../../data/group-by.js';
import { isStylesheet } from '../../tokens/read/carriers/open.js';
import type {
  InstalledPackage,
  LibraryToken,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import {
  declaredByProject,
  isBase,
  themeSelectorsOf,
  valuesFrom,
  type Declared,
} from '../shared/declarations.js';
import { notInstalled } from '../shared/installation.js';
import { notWorkedOut } from '../shared/variants.js';
import { readCore, readPalette, sheetsLoadedBy, type PaletteValue } from './stylesheets.js';
import { traitsOf } from './tokens.js';

/** Each has the same stylesheets, and pnpm shows a project only the one that it asks for. */
const PACKAGES = ['@ionic/core', '@ionic/angular', '@ionic/react', '@ionic/vue'];

const SETS_ON_PAGE = /(?::root|\bhtml|\bbody|dark|theme)[^{};]*\{[^{}]*--ion-[\w-]+\s*:/;
const SETS_AT_RUN_TIME = /\bsetProperty\(\s*['"`](--ion-[\w-]*)/g;

/** What Ionic sets at run time or inside a component, and what it reads if a project sets it. */
const HOOKS = String.raw`ion-(?!color-).+|ion-color-(?:step-\d+|(?:base|contrast)(?:-rgb)?|shade|tint)`;

const NOT_LOADED = 'No file under "theme" loads Ionic’s core.css, which declares it.';

export const theme: ThemeReader = {
  isSetIn: (file) =>
    sheetsLoadedBy(file).length > 0 ||
    (file.text.includes('--ion-') &&
      file.text.search(isStylesheet(file.file) ? SETS_ON_PAGE : SETS_AT_RUN_TIME) >= 0),

  async read(project) {
    const ionic = PACKAGES.map((name) => project.installed(name)).find(Boolean);
    if (!ionic)
      return {
        ...notInstalled('Ionic', 'its own colours are not known'),
        otherVariables: /^--ion-/,
      };

    const sheets = [...new Set(project.files.flatMap(sheetsLoadedBy))];
    const palettes = sheets.filter((name) => name.startsWith('palettes/'));
    const hasCore = sheets.length > palettes.length;
    const core = await readCore(ionic, project);
    const ofPalettes = (
      await Promise.all(palettes.map((name) => readPalette(name, ionic, project)))
    ).flat();
    const own = (await declaredByProject(project)).filter(({ name }) => name.startsWith('--ion-'));
    const defaults = [...core.declared, ...ofPalettes.filter((item) => isInForce(item, own))];

    const changed = project.files.flatMap((file) =>
      Array.from(file.text.matchAll(SETS_AT_RUN_TIME), ([, start = '']) => ({ start, file })),
    );
    const [defaultsByName, ownByName] = [byName(defaults), byName(own)];
    const names = new Set([...core.fallbacks.keys(), ...ownByName.keys()]);
    const tokens = [...names].flatMap((variable): LibraryToken | [] => {
      const set = ownByName.get(variable) ?? [];
      const values = valuesFrom(defaultsByName.get(variable) ?? [], set);
      if (!values) return withoutVariable(variable, core.fallbacks.get(variable));

      const changer = changed.find(({ start }) => variable.startsWith(start))?.file;
      const isDeclared = hasCore || set.some(isBase);
      const doubt = changer ? notWorkedOut(changer) : isDeclared ? values.doubt : NOT_LOADED;
      return { ...values, ...traitsOf(variable), variable, doubt };
    });

    const others = [HOOKS, ...(await componentVariablesOf(ionic))];
    return {
      tokens,
      otherVariables: new RegExp(`^--(?:${others.join('|')})$`),
      themeSelectors: themeSelectorsOf([...ofPalettes, ...own]),
      unread: ofPalettes.some(({ isOfPlatform }) => isOfPlatform)
        ? [
            'The backgrounds and text colours of Ionic’s palettes differ by platform, so they are no tokens unless you set them.',
          ]
        : [],
    };
  },
};

function byName(declared: readonly Declared[]): Map<string, Declared[]> {
  return groupBy(declared, ({ name }) => name);
}

/** A project's `:root` weighs as much as a palette's, and is loaded after it. */
function isInForce({ name, isOfPlatform }: PaletteValue, own: readonly Declared[]): boolean {
  return isOfPlatform || !own.some((item) => item.name === name && isBase(item));
}

/** Before version 8 a colour that a project does not set has only its name, for the `color` prop. */
function withoutVariable(variable: string, value: string | undefined): LibraryToken | [] {
  const traits = traitsOf(variable);
  return value === undefined || !traits.keys
    ? []
    : { ...traits, path: [variable.slice('--'.length)], value, isNeverOffered: true };
}

interface Docs {
  readonly components: readonly { readonly styles: readonly { readonly name: string }[] }[];
}

/** Such as `background` and `padding-start`. */
async function componentVariablesOf(ionic: InstalledPackage): Promise<string[]> {
  return ionic.run('component variables', async (load) => {
    const docs = (await load('./dist/docs.json')
      .catch(() => load('@ionic/core/dist/docs.json'))
      .catch(() => undefined)) as Docs | undefined;
    const names = docs?.components.flatMap(({ styles }) => styles.map(({ name }) => name)) ?? [];
    return [...new Set(names)].flatMap((name) => /^--([\w-]+)$/.exec(name)?.[1] ?? []);
  });
}
