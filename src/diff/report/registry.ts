import type { TokenDiffResult } from '../changes.js';
import {
  DiagnosticCategories,
  emitRendererDiagnostic,
  type DiagnosticsContext,
} from '../diagnostics.js';
import type { CliReportOptions, TemplateReportOptions } from './options.js';

export interface RenderReportOptions extends CliReportOptions, Partial<TemplateReportOptions> {
  /** `cli`, `json`, `yaml`, `markdown`, `html`, `sarif`, `template`, or that of a registered renderer. */
  readonly format: string;
}

export interface ReportRendererPort {
  readonly format: string;
  render(
    diff: TokenDiffResult,
    options: RenderReportOptions,
    context?: DiagnosticsContext,
  ): string | Promise<string>;
}

export interface ReportRendererRegistry {
  /** It takes the place of any other of its format. */
  register(renderer: ReportRendererPort): void;
  get(format: string): ReportRendererPort | undefined;
  list(): ReportRendererPort[];
  render(
    diff: TokenDiffResult,
    options: RenderReportOptions,
    context?: DiagnosticsContext,
  ): Promise<string>;
}

const BUILT_IN: Readonly<Record<string, ReportRendererPort['render']>> = {
  cli: async (diff, options) => (await import('./cli.js')).formatDiffAsCli(diff, options),
  json: async (diff, options) => (await import('./json.js')).formatDiffAsJson(diff, options),
  yaml: async (diff, options) => (await import('./yaml.js')).formatDiffAsYaml(diff, options),
  markdown: async (diff, options) =>
    (await import('./markdown.js')).formatDiffAsMarkdown(diff, options),
  html: async (diff, options) => (await import('./html.js')).formatDiffAsHtml(diff, options),
  sarif: async (diff, options) => (await import('./sarif.js')).formatDiffAsSarif(diff, options),
  async template(diff, { template, ...options }) {
    if (template === undefined)
      throw new Error('The format "template" needs the option "template".');
    return (await import('./template.js')).formatDiffWithTemplate(diff, { ...options, template });
  },
};

export const REPORT_FORMATS = Object.keys(BUILT_IN);

/** A registry with the built-in renderers, and those given. */
export function createReportRendererRegistry({
  renderers = [],
}: { readonly renderers?: Iterable<ReportRendererPort> } = {}): ReportRendererRegistry {
  const builtIn = Object.entries(BUILT_IN).map(([format, render]) => ({ format, render }));
  const byFormat = new Map(
    [...builtIn, ...renderers].map((renderer) => [renderer.format, renderer]),
  );
  return {
    register(renderer) {
      byFormat.set(renderer.format, renderer);
    },
    get: (format) => byFormat.get(format),
    list: () => [...byFormat.values()],
    async render(diff, options, context) {
      const renderer = byFormat.get(options.format);
      if (renderer) return renderer.render(diff, options, context);

      const message = `Unknown format "${options.format}". The choices are: ${[...byFormat.keys()].join(', ')}.`;
      emitRendererDiagnostic(context, {
        level: 'error',
        message,
        category: DiagnosticCategories.reportingRegistry,
      });
      throw new Error(message);
    },
  };
}

export function renderReport(
  diff: TokenDiffResult,
  options: RenderReportOptions,
  context?: DiagnosticsContext,
): Promise<string> {
  return createReportRendererRegistry().render(diff, options, context);
}
