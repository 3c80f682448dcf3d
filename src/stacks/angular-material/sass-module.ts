import type { Root } from 'postcss';
import { parseStylesheet } from '../../tokens/read/carriers/stylesheet.js';
import type { ThemeFile, ThemeProject } from '../../tokens/read/libraries/theme-reader.js';

const MATERIAL = /^(?:~|pkg:)?@angular\/material$/;

/** The modules of Sass itself that a theme's arguments may call. */
export const BUILT_IN_MODULES = ['color', 'list', 'map', 'math', 'string'];

/** A variable that is read, or a function that is called, with its namespace. */
const REFERENCE = /(?:([\w-]+)\.)?(?:(\$[\w-]+)(?![\w-]|\s*:)|([a-z][\w-]*)(?=\())/gi;

/** The functions of CSS and of Sass that need no namespace. Any other is the project's own code. */
const GLOBAL_FUNCTION = /^(?:rgba?|hsla?|oklch|var|calc|light-dark|color-mix|map-(?:get|merge))$/;

interface Load {
  readonly source: string;
  /** Empty where its members need none. */
  readonly namespace: string;
}

/** A stylesheet of the project, which is read and never compiled. */
export class SassModule {
  private readonly loads: Load[] = [];

  private constructor(
    readonly file: ThemeFile,
    readonly root: Root,
    private readonly project: ThemeProject,
  ) {
    root.walkAtRules(/^(?:use|forward|import)$/, ({ name, params }) => {
      const [, source = '', alias] = /^['"]([^'"]+)['"](?:\s+as\s+([\w*-]+))?/.exec(params) ?? [];
      const namespace = alias ?? source.replace(/^.*[/:]_?|\.scss$/g, '');
      // What is configured has other values than its file says.
      if (/\bwith\s*\(/.test(params) && !MATERIAL.test(source)) return;
      this.loads.push({ source, namespace: name === 'use' && alias !== '*' ? namespace : '' });
    });
  }

  static async open(file: ThemeFile, project: ThemeProject): Promise<SassModule> {
    // This names the file and the place if it does not parse.
    await project.variables(file);
    return new SassModule(file, (await parseStylesheet(file.file, file.text)).root, project);
  }

  isMaterial(namespace: string): boolean {
    return this.loads.some((load) => load.namespace === namespace && MATERIAL.test(load.source));
  }

  /**
   * An expression that stands alone, with the project's variables written out and Material called
   * `mat`. Nothing if it takes more of the project than plain variables.
   */
  async expand(expression: string, through: readonly string[] = []): Promise<string | undefined> {
    const parts: (string | undefined)[] = [];
    for (const [text, namespace = '', variable, callee = ''] of expression.matchAll(REFERENCE)) {
      const source = this.loads.find((load) => load.namespace === namespace)?.source ?? '';
      const builtIn = BUILT_IN_MODULES.find((name) => source === `sass:${name}`);
      const member = variable ?? callee;
      if (namespace !== '' && MATERIAL.test(source)) parts.push(`mat.${member}`);
      else if (namespace !== '' && builtIn) parts.push(`${builtIn}.${member}`);
      else if (variable) parts.push(await this.valueOf(variable, namespace, through));
      else parts.push(GLOBAL_FUNCTION.test(text) ? text : undefined);
    }
    return parts.includes(undefined)
      ? undefined
      : expression.replace(REFERENCE, () => parts.shift() ?? '');
  }

  private async valueOf(
    variable: string,
    namespace: string,
    through: readonly string[],
  ): Promise<string | undefined> {
    const step = `${this.file.file} ${namespace}.${variable}`;
    if (through.includes(step)) return undefined;

    const assigned: { value: string; isTop: boolean }[] = [];
    if (namespace === '')
      this.root.walkDecls(variable, ({ value, parent }) => {
        assigned.push({ value, isTop: parent === this.root });
      });
    const [only] = assigned;
    if (only) {
      // Which of several assignments holds depends on the order in which they run.
      if (assigned.length > 1 || !only.isTop) return undefined;
      const value = await this.expand(only.value.replace(/\s*!default$/, ''), [...through, step]);
      return value && `(${value})`;
    }

    for (const { source } of this.loads.filter((load) => load.namespace === namespace)) {
      const file = MATERIAL.test(source)
        ? undefined
        : await this.project.imported(source, this.file);
      const module = file && (await SassModule.open(file, this.project));
      const value = await module?.valueOf(variable, '', [...through, step]);
      if (value !== undefined) return value;
    }
    return undefined;
  }
}
