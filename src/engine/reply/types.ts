type OneOrMany<Item> = Item | readonly Item[];

export interface Reply {
  text: string;
  buttons?: string[];
}

/** What an action's `say` and `push` take. None of it is a template. */
export type Said = OneOrMany<string | Reply>;

export type SayDefinition = OneOrMany<
  | string
  | { readonly text: string; readonly buttons?: OneOrMany<string> }
  | { readonly oneOf: readonly SayDefinition[] }
>;
