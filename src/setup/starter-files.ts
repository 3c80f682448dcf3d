/** What `init` writes for a project that has no tokens, from the config's folder. */
export const STARTER_TOKENS = 'tokens/design.tokens.json';
export const STARTER_STYLESHEET = 'tokens/tokens.css';
