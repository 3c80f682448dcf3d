export {
  createInlineTokenSet,
  createTokenSetFromTree,
  defaultTokenSetFactory,
  loadTokenFile,
  TokenSetFactory,
  type CreateInlineTokenSetOptions,
  type LoadTokenFileOptions,
  type RawTokenTree,
  type TokenSet,
  type TokenSetFactoryOptions,
} from './diff.js';
