import { Document } from 'yaml';

export interface Entry {
  readonly keys: readonly string[];
  readonly value: unknown;
  readonly note: string;
}

const NOTICE = ' design-lint build writes this front matter anew. It keeps the text below.';

export function printYaml(head: object, entries: readonly Entry[]): string {
  const document = new Document(head);
  document.commentBefore = NOTICE;
  for (const { keys, value, note } of entries) {
    const node = document.createNode(value);
    const comment = ` ${note.replace(/[\s\p{Cc}]+/gu, ' ')}`;
    if (note !== '') node[typeof value === 'object' ? 'commentBefore' : 'comment'] = comment;
    document.setIn(keys, node);
  }
  return document.toString({ lineWidth: 0 });
}
