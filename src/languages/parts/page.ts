/** What the chat page and the widget say for themselves. */
export interface PageWords {
  readonly open: string;
  readonly close: string;
  readonly unread: string;
  /** The names of the transcript and of the field, for screen readers. */
  readonly messages: string;
  readonly message: string;
  readonly hint: string;
  readonly placeholder: string;
  readonly send: string;
  /** Who speaks. */
  readonly user: string;
  readonly bot: string;
  readonly staff: string;
  readonly waiting: string;
  readonly failed: string;
  readonly tooLong: string;
  readonly tooMany: string;
  readonly retry: string;
}
