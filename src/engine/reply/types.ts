type OneOrMany<Item> = Item | readonly Item[];

/** Pressing a text sends it. Otherwise the button shows `title`, and sends `value` or opens `url`. */
export type Button = string | { title: string; value: string } | { title: string; url: string };

export interface Reply {
  /** Always there, and plain. A channel that shows `markdown` shows it in place of this. */
  text: string;
  markdown?: string;
  image?: { url: string; alt?: string };
  buttons?: Button[];
}

interface ReplyParts {
  readonly text?: string;
  readonly markdown?: string;
  readonly image?: string | { readonly url: string; readonly alt?: string };
  readonly buttons?: OneOrMany<Button>;
}

/** A reply as it is written. */
export type ReplyDefinition = ReplyParts &
  ({ readonly text: string } | { readonly markdown: string } | Required<Pick<ReplyParts, 'image'>>);

/** What an action's `say` and `push` take. None of it is a template. */
export type Said = OneOrMany<string | ReplyDefinition>;

export type SayDefinition = OneOrMany<string | ReplyDefinition | { readonly oneOf: readonly SayDefinition[] }>;

/** Markdown, and the same as plain text. */
export interface Formatted {
  readonly markdown: string;
  readonly text: string;
}
