/** Gets `url`, or posts `body` to it. Rejects with a message that is fit to show, and the status as its cause. */
export async function request<Answer>(url: string, body?: object, init: RequestInit = {}): Promise<Answer | undefined> {
  const post = {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...init.headers },
    body: JSON.stringify(body),
  };
  const response = await fetch(url, { ...init, ...(body && post) }).catch(() => {
    throw new Error('The server cannot be reached.');
  });
  if (response.status === 204) return undefined;
  const answer = (await response.json().catch(() => undefined)) as { error?: { message?: string } } | undefined;
  if (response.ok && answer) return answer as Answer;
  throw new Error(answer?.error?.message ?? `The server answered with status ${response.status}.`, {
    cause: response.status,
  });
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
