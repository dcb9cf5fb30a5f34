import { byId } from './dom.js';
import { call, hasToken, isUnauthorized, keepToken, type Conversation, type Listing } from './inbox-api.js';
import { nameOf, showLines, showList, write } from './inbox-view.js';
import { reasonOf } from './request.js';

const POLL_EVERY = 2000;
const NOBODY: Listing = { now: 0, conversations: [] };

const answer = byId<HTMLTextAreaElement>('answer');
const token = byId<HTMLInputElement>('token');
const drafts = new Map<string, string>();
let chosen: string | undefined;
let signedOut = false;
let posting = false;
let updates = 0;
/** Why the last answer or hand-back failed. It stays in view until the next. */
let failure = '';

function showDesk(open: boolean): void {
  signedOut = !open;
  byId('desk').hidden = !open;
  byId('sign-in').hidden = open;
  byId('sign-out').hidden = !open || !hasToken();
}

function signOut(why: string): void {
  updates++;
  keepToken('');
  showDesk(false);
  showList(NOBODY, undefined, choose);
  showLines([]);
  write(byId('problem'), why);
  token.focus();
}

function showConversation({ handedOff, lines }: Conversation): void {
  write(byId('over'), handedOff ? '' : 'The bot has this conversation again.');
  for (const id of ['send', 'hand-back']) byId<HTMLButtonElement>(id).disabled = !handedOff;
  showLines(lines);
}

async function update(): Promise<void> {
  const turn = ++updates;
  try {
    const [listing, conversation] = await Promise.all([
      call<Listing>('conversations'),
      chosen === undefined ? undefined : call<Conversation>(`conversation?${new URLSearchParams({ key: chosen })}`),
    ]);
    // A later update may be for another conversation.
    if (turn !== updates) return;
    showDesk(true);
    showList(listing, chosen, choose);
    write(byId('problem'), failure);
    if (conversation) showConversation(conversation);
  } catch (error) {
    if (turn !== updates) return;
    if (isUnauthorized(error)) signOut(hasToken() ? 'That token is wrong.' : '');
    else write(byId('problem'), failure || `${reasonOf(error)} Trying again.`);
  }
}

function choose(key: string | undefined): void {
  chosen = key;
  failure = '';
  byId('conversation').hidden = key === undefined;
  showConversation({ handedOff: true, lines: [] });
  if (key !== undefined) {
    write(byId('who'), nameOf(key));
    byId('who').title = key;
    answer.value = drafts.get(key) ?? '';
    answer.focus();
  }
  void update();
}

/** Posts for the chosen conversation, one request at a time. */
async function post(route: string, body: object, then: (key: string) => void): Promise<void> {
  const key = chosen;
  if (posting || key === undefined) return;
  posting = true;
  try {
    await call(route, { key, ...body });
    failure = '';
    then(key);
  } catch (error) {
    failure = isUnauthorized(error) ? '' : `That did not go through. ${reasonOf(error)}`;
  }
  posting = false;
  await update();
}

function send(): void {
  const typed = answer.value;
  if (typed.trim() === '' || byId<HTMLButtonElement>('send').disabled) return;
  void post('answer', { say: typed.trim() }, (key) => {
    // More may have been typed while it was on its way.
    const draft = drafts.get(key) ?? '';
    drafts.set(key, draft.startsWith(typed) ? draft.slice(typed.length) : draft);
    if (key === chosen) answer.value = drafts.get(key)!;
  });
}

function onSubmit(id: string, act: () => void): void {
  byId(id).addEventListener('submit', (event) => {
    event.preventDefault();
    act();
  });
}

async function poll(): Promise<void> {
  if (!signedOut) await update();
  setTimeout(() => void poll(), POLL_EVERY);
}

onSubmit('composer', send);
onSubmit('sign-in', () => {
  keepToken(token.value);
  token.value = '';
  void update();
});
answer.addEventListener('input', () => chosen !== undefined && drafts.set(chosen, answer.value));
answer.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  send();
});
byId('hand-back').addEventListener('click', () => void post('hand-back', {}, () => undefined));
byId('to-list').addEventListener('click', () => choose(undefined));
byId('sign-out').addEventListener('click', () => {
  drafts.clear();
  choose(undefined);
  signOut('');
});

const given =
  new URLSearchParams(location.search).get('token') ?? new URLSearchParams(location.hash.slice(1)).get('token');
if (given !== null) {
  // No token has a space, so it was a plus sign.
  keepToken(given.replaceAll(' ', '+'));
  history.replaceState(null, '', location.pathname);
}
void poll();
