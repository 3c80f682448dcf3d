import path from 'node:path';
import { isFile } from '../../config/modules/modules.js';

/** Generators of documentation, which bring a theme. */
export const THEMED_SITE =
  /^(?:@docusaurus\/core|@astrojs\/starlight|v(?:ite|ue)press|nextra|fumadocs-ui|mkdocs)$/;

const THEME_FOLDER = /^.*[\\/]\.(v(?:ite|ue)press)(?=[\\/])/;
const DOCS_FOLDER = /^.*[\\/]docs(?=[\\/])/;

/** The folder of a documentation site that has no manifest of its own, and its generator. */
export function findDocSite(file: string): { folder: string; generator: string } | undefined {
  const [folder, generator = ''] = THEME_FOLDER.exec(file) ?? [];
  if (folder !== undefined) return { folder, generator };
  const [docs] = DOCS_FOLDER.exec(file) ?? [];
  return docs !== undefined && isFile(path.join(docs, '..', 'mkdocs.yml'))
    ? { folder: docs, generator: 'mkdocs' }
    : undefined;
}
