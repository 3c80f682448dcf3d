/** What a rule may ask about the files beside its own. Each is about one subject, and is answered yes or no. */
export type ProjectQuestion =
  /** Whether another file of code sets a custom property. */
  | 'sets'
  /** Whether a file other than a token source does. */
  | 'overrides'
  /** Whether anything at all may: a file in any language, a name that is put together, a dependency. */
  | 'may-set'
  /** The same, apart from the one file that is known to. */
  | 'may-set-again'
  /** Whether the value of a custom property is needed: by a `var()` with no fallback, or by a library. */
  | 'needs'
  /** Whether anything but Tailwind's theme may have a class. The subject is the utility, a space and the key. */
  | 'may-have-class'
  /** Whether a rule for one theme styles a class. */
  | 'themes-class'
  /** Whether any code has the name of a class. */
  | 'may-use-class'
  /** Whether anything may load the file. It has no subject. */
  | 'may-load'
  /** Whether the pages can be seen in more than one theme. It has no subject. */
  | 'switches-theme';

export type AskProject = (question: ProjectQuestion, subject?: string) => Promise<boolean>;
