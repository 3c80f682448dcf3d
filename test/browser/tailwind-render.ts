import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import postcss from 'postcss';
import { compile as compile4 } from 'tailwindcss';
import tailwind3 from 'tailwindcss3';

const require = createRequire(import.meta.url);

async function loadStylesheet(source, base) {
  const own = source === 'tailwindcss' ? 'tailwindcss/index.css' : source;
  const file = source.startsWith('.') ? path.resolve(base, source) : require.resolve(own);
  return { path: file, base: path.dirname(file), content: fs.readFileSync(file, 'utf8') };
}

async function loadModule(source, base) {
  const file = path.resolve(base, source);
  return { path: file, base: path.dirname(file), module: require(file) };
}

const COMPILERS = {
  async 3(file, css, html) {
    const config = require(path.join(path.dirname(file), 'tailwind.config.cjs'));
    // Tailwind 3 leaves imports to another plugin.
    const whole = css.replace(/@import "(\.[^"]*)";/g, (_, source) =>
      fs.readFileSync(path.resolve(file, '..', source), 'utf8'),
    );
    // With one config for all stylesheets, it sets itself up only once for a project.
    const markup = path.join(path.dirname(file), 'markup.txt');
    fs.writeFileSync(markup, html);
    const plugin = tailwind3({ ...config, content: [markup] });
    return (await postcss([plugin]).process(whole, { from: file })).css;
  },
  async 4(file, css, html) {
    const classes = html.split(/[\s";]+/);
    const variables = html.match(/--[\w-]+/g) ?? [];
    const compiler = await compile4(css, { base: path.dirname(file), loadStylesheet, loadModule });
    return compiler.build([...classes, ...variables]);
  },
};

/** What Tailwind makes of a stylesheet, for the classes of some markup. */
export function compile(version, file, css, html) {
  return COMPILERS[version](file, css, html);
}

/** Runs in the page. Tailwind 4 mixes in another space, so a colour is given by its bytes in sRGB. */
function computedStyles() {
  const probe = document.body.appendChild(document.createElement('span'));
  const known = new Map();
  const inBytes = (color) => {
    if (!known.has(color)) {
      probe.style.color = `color(from ${color} srgb r g b / alpha)`;
      const [r, g, b, alpha = 1] = getComputedStyle(probe).color.match(/-?[\d.]+(?:e-\d+)?/g);
      const bytes = [r, g, b].map((channel) => Math.round(channel * 255));
      known.set(color, Number(alpha) === 0 ? 'clear' : `${bytes} / ${Number(alpha).toFixed(2)}`);
    }
    return known.get(color);
  };
  const names = [...getComputedStyle(probe)].filter((name) => !name.startsWith('--'));
  const entriesOf = (label, style) =>
    names.map((name) => [
      label + name,
      style
        .getPropertyValue(name)
        // A gradient leaves this out where it is the default.
        .replace(' in oklab', '')
        .replace(/(?:rgba?|okl(?:ab|ch)|color)\([^)]*\)/g, inBytes),
    ]);

  const styles = Array.from(document.querySelectorAll('p'), (element) => {
    const isField = element.className.includes('placeholder');
    const field = isField && document.body.appendChild(document.createElement('input'));
    if (field) Object.assign(field, { className: element.className, placeholder: 'text' });
    return Object.fromEntries([
      ...entriesOf('', getComputedStyle(element)),
      ...[...element.children].flatMap((child, index) =>
        entriesOf(`child ${index} `, getComputedStyle(child)),
      ),
      ...(field ? entriesOf('placeholder ', getComputedStyle(field, '::placeholder')) : []),
    ]);
  });
  return JSON.stringify(styles);
}

/** The computed styles of each `<p>`, with those of its children. */
export async function stylesOf(tab, css, html) {
  await tab.setContent(`<style>${css}</style>${html}`);
  return JSON.parse(await tab.evaluate(computedStyles));
}
