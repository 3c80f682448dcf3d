declare module 'postcss-less/lib/LessParser.js' {
  import type { Input, Root } from 'postcss';

  export default class LessParser {
    readonly root: Root;
    constructor(input: Input);
    parse(): void;
  }
}
