/** By semantic selector, the scope stacks that VS Code tries in turn, with commas between them. */
export type FallbackScopes = Readonly<Record<string, string>>;

/** What one extension declares, or its server sends. Lists are words with white space between them. */
export interface Vocabulary {
  /** Types with no supertype. Where another extension gives one of them a supertype, that supertype applies. */
  types?: string;
  /** Types, listed under their supertype. */
  subtypes?: Readonly<Record<string, string>>;
  modifiers?: string;
  /** By language, or `*` for every language. The later selector wins a tie. */
  scopes?: Readonly<Record<string, FallbackScopes>>;
}
