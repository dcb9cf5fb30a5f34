import type { Keys } from '../draft.js';
import type { Part } from '../part.js';
import { buttonsAt, isAddress, readButton, type Question } from './buttons.js';
import { scalarOf, type Slots } from './slots.js';
import type { Source } from './source.js';
import { HOLE, constant, fillHoles, member, quoted, valueOf, withHoles } from './template.js';

const READ = ['text', 'image', 'buttons', 'quick_replies', 'condition', 'channel', 'id', 'metadata', 'button_type'];
/** Rasa's channels that are values of `client.platform`. */
const PLATFORMS = ['slack', 'telegram'];
const LINK = /(!?)\[[^\]\n]*\]\(([^\s)]*)[^)\n]*\)/g;
const EMPHASIS = /(?<![\p{L}\p{N}*_])(\*\*?|__?|~~|`)(?=[^\s*_])[^\n]*?[^\s*_]\1(?![\p{L}\p{N}*_])/u;

/** The variations that are sent under one condition. */
interface Branch {
  readonly test: string;
  readonly rank: number;
  readonly variations: Part[];
}

/** One `utter_` response as a `say`. Nothing if none of it can be sent. */
export function readResponse(name: string, source: Source, question?: Question): unknown {
  const all = source.responses.get(name)?.items ?? [];
  const assigns = new Map<string, string>();
  const branches = branchesOf(name, all, source, assigns)
    .map(({ test, variations }) => ({ test, replies: variations.flatMap((at) => replyOf(name, at, source, question)) }))
    .filter(({ test, replies }) => test !== '' || replies.length > 0);
  if (!branches.some(({ replies }) => replies.length > 0)) return undefined;
  const choice = (texts: readonly string[]): string => {
    const arms = texts.map((text, index) => {
      const { test } = branches[index]!;
      return `{% ${test ? `${index === 0 ? 'if' : 'elsif'} ${test}` : 'else'} %}${text.replace(/\{$/, '{{ "{" }}')}`;
    });
    return branches[0]?.test ? `${[...assigns.values()].join('')}${arms.join('')}{% endif %}` : texts.join('');
  };
  const texts = branches.map(({ replies }) => (replies.length < 2 ? shortest(replies[0] ?? { text: '' }) : undefined));
  if (texts.every((text) => typeof text === 'string')) return choice(texts);
  // Each branch is a message of its own, all of whose parts are empty unless the branch is the one taken.
  const messages = branches.flatMap(({ replies }, index) => {
    const guard = (text: string): string => choice([...Array<string>(index).fill(''), text]);
    const guarded = replies.map((reply) => shortest(guardReply(reply, guard)));
    return guarded.length > 1 ? [{ oneOf: guarded }] : guarded;
  });
  return messages.length > 1 ? messages : messages[0];
}

/** Lists a response that says a slot which no form asks for, and which may thus be empty. */
export function noteGaps(name: string, at: Part, { slots, draft }: Source): void {
  const asked = [...slots.required.values()].flat();
  const gaps = at.items.flatMap((one) => {
    const texts = [one, one.to('text'), one.to('image'), ...buttonsAt(one).map((button) => button.to('title'))];
    const holes = texts.flatMap(({ text }) =>
      withHoles(text, slots)
        .split(HOLE)
        .filter((_, index) => index % 2),
    );
    const tested = one.to('condition').items.filter((test) => scalarOf(test.to('value')) !== undefined);
    const known = [...asked, ...tested.map((test) => test.to('name').text)];
    return holes.filter((slot) => !known.includes(slot) && slots.declared.get(slot)?.initial === undefined);
  });
  if (gaps.length === 0) return;
  const said = [...new Set(gaps)].map((slot) => `{${slot}}`).join(', ');
  draft.note(
    'gap',
    at.place,
    `${name} says ${said}, which no form asks for. Set it first, or give it a \`default\`.`,
    name,
  );
}

/** In Rasa's order: a channel's own before the others, and those with a condition before those without. */
function branchesOf(
  name: string,
  all: readonly Part[],
  { draft, slots }: Source,
  assigns: Map<string, string>,
): Branch[] {
  const channels = all.map((at) => at.to('channel').text);
  const general = channels.includes('') ? '' : channels.find((channel) => !PLATFORMS.includes(channel));
  const branches = new Map<string, Branch>();
  for (const at of all) {
    const channel = at.to('channel').text === general ? '' : at.to('channel').text;
    if (channel && !PLATFORMS.includes(channel)) {
      draft.note('changed', at.place, `the variation for the channel ${JSON.stringify(channel)} is left out.`, name);
      continue;
    }
    const conditions = at.to('condition').items;
    if (conditions.some((one) => !one.to('name').text)) {
      draft.note('changed', at.place, 'this condition names no slot, so its variation is left out.', name);
      continue;
    }
    const tests = conditions.map((one) => testOf(one, slots, assigns));
    const test = [...(channel ? [`client.platform == "${channel}"`] : []), ...tests].join(' and ');
    const branch = branches.get(test) ?? { test, rank: (channel ? 100 : 0) + tests.length, variations: [] };
    branches.set(test, branch);
    branch.variations.push(at);
  }
  return [...branches.values()].sort((a, b) => b.rank - a.rank);
}

/** Rasa compares texts whatever their case. A condition cannot hold a filter, so those go into `assigns`. */
function testOf(condition: Part, slots: Slots, assigns: Map<string, string>): string {
  const name = condition.to('name').text;
  const value = scalarOf(condition.to('value'));
  const isText = value !== undefined && constant(value) !== value;
  if (!isText && value !== undefined && !slots.declared.get(name)?.initial)
    return `${member('vars', name)} == ${value}`;
  const local = /^[a-z]\w*$/i.test(name)
    ? `the_${name}`
    : `slot_${[...new Set(assigns.keys()).add(name)].indexOf(name)}`;
  assigns.set(name, `{% assign ${local} = ${valueOf(name, slots)} | downcase %}`);
  return `${local} == ${isText ? quoted(value.toLowerCase()) : (value ?? '""')}`;
}

function replyOf(name: string, at: Part, source: Source, question?: Question): Keys[] {
  const { draft, slots } = source;
  const leaveOut = (key: string, why = ''): void =>
    draft.note('changed', at.to(key).place, `the ${JSON.stringify(key)} of ${name} is left out${why}.`, name);
  for (const key of at.keys) if (!READ.includes(key)) leaveOut(key);
  const template = (text: string): string | undefined => fillHoles(withHoles(text, slots), slots) || undefined;
  const text = at.text || (scalarOf(at.to('text'))?.trim() ?? '');
  const address = at.to('image').text;
  const image = isAddress(address, 'image') ? template(address) : undefined;
  if (address && !image) leaveOut('image', ': it has no http or https address');
  const buttons = buttonsAt(at).flatMap((button) => readButton(button, source, question));
  if (!text && !image && buttons.length === 0) {
    if (at.keys.every((key) => READ.includes(key))) leaveOut('text', ': it is empty');
    return [];
  }
  const body = { [isMarkdown(text) ? 'markdown' : 'text']: template(text) ?? (image ? undefined : '') };
  return [{ ...body, image, buttons: buttons.length > 0 ? buttons : undefined }];
}

function isMarkdown(text: string): boolean {
  const links = [...text.matchAll(LINK)];
  const words = text.replace(/\{[^{}]*\}|https?:\/\/\S+/g, 'word');
  const canLink = links.every(([, mark, url = '']) => isAddress(url, mark ? 'image' : 'link'));
  return canLink && (links.length > 0 || EMPHASIS.test(words));
}

function guardReply({ buttons, ...parts }: Keys, guard: (text: string) => string): Keys {
  return {
    ...Object.fromEntries(Object.entries(parts).map(([key, part]) => [key, part && guard(part as string)])),
    buttons: (buttons as Keys[] | undefined)?.map(({ title, value, url }) =>
      url || (value && value !== title) ? { title: guard(title as string), value, url } : guard(title as string),
    ),
  };
}

const shortest = (reply: Keys): Keys | string =>
  typeof reply.text === 'string' && !reply.image && !reply.buttons ? reply.text : reply;
