/** Why a token cannot be added in some way. Its message ends with what to do. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

export const BY_HAND = 'Add it by hand, then answer with its name.';
