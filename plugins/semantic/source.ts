/** Where vectors come from: a model on this machine, or a server. */
export interface Source {
  /** Changes whenever the vectors would. */
  readonly id: string;
  /** Parts examples into the groups to give `encode` at once. A group is their places in `texts`. */
  batchesOf(texts: readonly string[]): number[][] | Promise<number[][]>;
  encode(texts: readonly string[]): Promise<Float32Array[]>;
  close(): void;
}

export const inGroupsOf = <Item>(size: number, items: readonly Item[]): Item[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** `fetch` says only "fetch failed", and keeps the reason in `cause`. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof TypeError && error.cause) return reasonOf(error.cause);
  return error.message || ((error as NodeJS.ErrnoException).code ?? error.name);
}

/** The header for the key that an environment variable holds, if it holds one. */
export function bearer(variable: string): Record<string, string> {
  const key = process.env[variable]?.trim();
  // Checked here, as `fetch` would quote the key in its error.
  if (key && /[^ -~]/.test(key)) throw new Error(`${variable} holds characters that a key cannot have`);
  return key ? { authorization: `Bearer ${key}` } : {};
}
