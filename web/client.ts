import { byId } from './dom.js';
import { reasonOf } from './request.js';

const field = byId<HTMLTextAreaElement>('client');
const note = byId('client-note');
let shown = '';

export function showClient(client: object): void {
  const json = JSON.stringify(client, null, 2);
  if (json !== shown) field.value = shown = json;
}

export function onClient(apply: (client: object) => Promise<void>): void {
  async function submit(): Promise<void> {
    const client: unknown = JSON.parse(field.value.trim() || '{}');
    if (typeof client !== 'object' || client === null || Array.isArray(client)) {
      throw new Error('Give an object, such as {"name": "Ada"}.');
    }
    await apply(client);
  }
  field.addEventListener('input', () => report(''));
  byId('client-form').addEventListener('submit', (event) => {
    event.preventDefault();
    submit().then(
      () => report('Applied.'),
      (error) => report(`Not applied. ${reasonOf(error)}`, true),
    );
  });
}

function report(text: string, invalid = false): void {
  note.textContent = text;
  field.setAttribute('aria-invalid', String(invalid));
}
