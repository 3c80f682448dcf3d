import {
  ColorInformation,
  Range,
  Uri,
  workspace,
  type LogOutputChannel,
  type TextDocument,
} from 'vscode';
import {
  LanguageClient,
  RevealOutputChannelOn,
  TransportKind,
  type Middleware,
} from 'vscode-languageclient/node';
import { findInstall, type Install } from './install.mjs';

const FILES =
  '**/*.{css,pcss,scss,sass,less,styl,js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro,html,htm,blade.php,erb,twig,liquid,hbs,handlebars,njk,jinja,jinja2,j2,cshtml,razor,json,jsonc,json5,yaml,yml,tokens}';

/** One language server for each install, started when a file first needs it. */
export class Servers {
  private readonly clients = new Map<string, Promise<LanguageClient>>();

  constructor(private readonly output: LogOutputChannel) {}

  all(): Promise<LanguageClient[]> {
    return Promise.all(this.clients.values());
  }

  of(install: Install): Promise<LanguageClient> {
    const client = this.clients.get(install.home) ?? this.start(install);
    this.clients.set(install.home, client);
    return client;
  }

  async stop(): Promise<void> {
    const clients = [...this.clients.values()];
    this.clients.clear();
    await Promise.allSettled(clients.map(async (client) => (await client).dispose()));
  }

  private async start({ home, bin }: Install): Promise<LanguageClient> {
    const runtime = workspace.getConfiguration('design-lint').get<string>('runtime') || undefined;
    const client = new LanguageClient(
      'design-lint',
      {
        module: bin,
        args: ['--lsp'],
        runtime,
        transport: TransportKind.stdio,
        options: { cwd: home },
      },
      {
        documentSelector: [
          { scheme: 'file', pattern: { baseUri: Uri.file(home).toString(), pattern: FILES } },
        ],
        outputChannel: this.output,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: { ...onlyOwnFiles(home), provideDocumentColors },
        // Each server would register the same commands, which VS Code refuses.
        initializationOptions: { commandSuffix: `.${home}` },
      },
    );
    await client.start();
    return client;
  }
}

/** A package with an install of its own has its own server. One that never opens a file says nothing of it. */
function onlyOwnFiles(home: string): Middleware {
  const isOwn = ({ uri }: TextDocument): boolean => findInstall(uri.fsPath)?.home === home;
  return {
    didOpen: async (document, next) => (isOwn(document) ? next(document) : undefined),
  };
}

/** VS Code lays its picker over the hover of all that a swatch covers, so a token's covers one character. */
const provideDocumentColors: Middleware['provideDocumentColors'] = async (document, token, next) =>
  (await next(document, token))?.map(({ range, color }) => {
    const isLiteral = /^#[\da-f]+$|\)$/i.test(document.getText(range));
    return new ColorInformation(
      isLiteral ? range : new Range(range.start, range.start.translate(0, 1)),
      color,
    );
  });
