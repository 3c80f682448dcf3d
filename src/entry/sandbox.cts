// Jest cannot `require` an ES module or run `import()`, so the package is loaded by Node itself.
// Node takes the `module-sync` export, and never comes here.
import path = require('node:path');
import vm = require('node:vm');
import type * as Api from './index.js';

function load(entry: string): object {
  // The sandbox has a `process` and a `node:module` of its own.
  const nodeProcess = vm.runInThisContext('process') as NodeJS.Process;
  const requireInNode = nodeProcess.getBuiltinModule('node:module').createRequire(__filename);
  const api = requireInNode(path.join(__dirname, `${entry}.js`)) as object;
  return {
    ...api,
    ...(entry === 'index' && withLocalResults(api as typeof Api)),
    __esModule: true,
  };
}

/** `toStrictEqual` takes no list or object of Node's for one of the sandbox's. */
function withLocalResults(api: typeof Api): Pick<typeof Api, 'Linter' | 'initLinter'> {
  const localCopy = <Data,>(data: Data): Data => JSON.parse(JSON.stringify(data)) as Data;

  class Linter extends api.Linter {
    override async lintText(...args: Parameters<Api.Linter['lintText']>): Promise<Api.LintResult> {
      return localCopy(await super.lintText(...args));
    }

    override async lintFiles(
      ...args: Parameters<Api.Linter['lintFiles']>
    ): Promise<Api.LintResult[]> {
      return localCopy(await super.lintFiles(...args));
    }

    override async audit(...args: Parameters<Api.Linter['audit']>): Promise<Api.LintResult[]> {
      return localCopy(await super.audit(...args));
    }
  }
  return { Linter, initLinter: (config, env) => new Linter(config as Api.Config | undefined, env) };
}

export = load;
