import type {
  LibraryTheme,
  LibraryToken,
  Setting,
  ThemeFile,
  ThemeProject,
  ThemeReader,
} from '../../tokens/read/libraries/theme-reader.js';
import { parseColor } from '../../values/color.js';
import { notInstalled } from '../shared/installation.js';
import { overridesVariables, withPageOverrides } from '../shared/page-overrides.js';
import { Compilation, compileEntries, placeOf, type Scope } from '../shared/sass/compilation.js';
import { textOf } from '../shared/sass/functions.js';
import { notWorkedOut } from '../shared/variants.js';
import { BRAND, brandOf, changesIn, configuresBrand } from './brand.js';

const VARIABLES_FILE = /(?:^|[\\/])_?quasar[.-]variables\.s[ac]ss$/;
const READY_MADE = /quasar\/dist\/quasar(?:\.rtl)?(?:\.prod)?\.css/;

const NOT_WORKED_OUT = 'Your Sass gives it a value that only the compiler can work out.';

/** The Sass variables of the package, and the same under the project's own. */
interface Scopes {
  readonly standard: Scope;
  readonly own: Scope;
}

export const theme: ThemeReader = {
  isSetIn: (file) =>
    holdsVariables(file) ||
    READY_MADE.test(file.text) ||
    configuresBrand(file) ||
    changesIn(file).length > 0 ||
    overridesVariables(file, '--q-'),
  read,
};

/** The plugin for Vite takes a file of any name, which is then told by Quasar's own words. */
function holdsVariables({ file, text }: ThemeFile): boolean {
  const setsBrand = /^\$(?:positive|negative|dark-page)\s*:/m.test(text);
  return VARIABLES_FILE.test(file) || (/\.s[ac]ss$/.test(file) && setsBrand);
}

async function read(project: ThemeProject): Promise<LibraryTheme> {
  if ((project.majorOf('quasar') ?? 2) !== 2) {
    const lost = 'Of Quasar only version 2 is read, so none of its tokens is known.';
    return { tokens: [], otherVariables: /^--q-/, unread: [lost] };
  }
  const defaults = await project.installed('quasar')?.file('src/css/variables.sass');
  const settings =
    project.files.find(({ file }) => VARIABLES_FILE.test(file)) ??
    project.files.find(holdsVariables);
  const scopes = {
    standard: await scopeOf([defaults], project),
    own: await scopeOf([settings, defaults], project),
  };

  const brand = await brandOf(project);
  const names = new Set([
    ...Array.from(scopes.own.keys(), (variable) => variable.slice(1)),
    ...(brand?.entries().map(([name]) => name) ?? []),
  ]);
  const brandTokens = withPageOverrides(
    [...names]
      .filter((name) => BRAND.test(name))
      .flatMap((name) => brandToken(name, { scopes, brand }, project) ?? []),
    await compileEntries(project),
    { project, prefix: '--q-' },
  );

  const lost = 'only the brand colours that you set yourself are known';
  return {
    tokens: [...brandTokens, ...paletteOf(scopes, project)],
    // Its components have a few, and `setCssVar` makes one of any name.
    otherVariables: /^--q-/,
    unread: [
      ...(defaults ? [] : (notInstalled('Quasar', lost).unread ?? [])),
      ...(brandTokens.some(({ doubt }) => doubt)
        ? [
            'Some of Quasar’s brand colours are not worked out for certain. They are suggested, and no fix.',
          ]
        : []),
    ],
  };
}

async function scopeOf(
  files: readonly (ThemeFile | undefined)[],
  project: ThemeProject,
): Promise<Scope> {
  const scope: Scope = new Map();
  for (const file of files) if (file) await new Compilation(project).read(file, scope);
  return scope;
}

function brandToken(
  name: string,
  { scopes, brand }: { scopes: Scopes; brand: Setting | undefined },
  project: ThemeProject,
): LibraryToken | undefined {
  const binding = scopes.own.get(`$${name}`);
  const standard = textOf(scopes.standard.get(`$${name}`)?.value);
  const isReadyMade = project.files.some(({ text }) => READY_MADE.test(text));
  const configured = brand?.get(name);
  const inStyles = isReadyMade ? standard : textOf(binding?.value);
  const known = typeof configured?.value === 'string' ? configured.value : inStyles;
  const value = known ?? standard;
  if (value === undefined) return undefined;

  const changer = project.files.find((file) =>
    changesIn(file).some((key) => [name, ''].includes(key)),
  );
  const cause = changer ?? (configured?.isCertain === false ? configured.place : undefined);
  // Sass does not see what a script sets.
  const hasSass = binding?.value === value && !cause;
  return {
    ...namesOf(name),
    value,
    surface: name.startsWith('dark') ? 'background' : undefined,
    variable: `--q-${name}`,
    element: configured?.state === 'known' ? 'body' : undefined,
    sass: hasSass ? binding.name : undefined,
    doubt: cause ? notWorkedOut(cause) : known === undefined ? NOT_WORKED_OUT : undefined,
    place: hasSass
      ? placeOf(binding, project)
      : configured?.state === 'known'
        ? configured.place
        : undefined,
  };
}

/** The Material colours, which Sass, classes and props name, and no custom property. */
function paletteOf({ standard, own }: Scopes, project: ThemeProject): LibraryToken[] {
  return [...standard.keys()].flatMap((variable): LibraryToken | [] => {
    const [, hue, step] = /^\$([a-z-]+?)(-\d+)?$/.exec(variable) ?? [];
    const binding = own.get(variable);
    const value = textOf(binding?.value) ?? '';
    if (!standard.has(`$${hue ?? ''}-14`) || !parseColor(value)) return [];
    return {
      ...namesOf(variable.slice(1)),
      value,
      sass: variable,
      isExactOnly: true,
      // A bare hue is a second name for its sixth step.
      isNeverOffered: step === undefined && value === own.get(`${variable}-6`)?.value,
      place: placeOf(binding, project),
    };
  });
}

function namesOf(name: string): Omit<LibraryToken, 'value'> {
  return {
    path: [`q-${name}`],
    category: 'colors',
    keys: { colors: [name] },
    classes: [`text-${name}`, `bg-${name}`],
  };
}
