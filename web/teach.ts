import { button, element, fill } from './dom.js';
import { drawFailure, drawReplies } from './messages.js';
import type { Lesson, PlaygroundState, Target, Teaching } from './protocol.js';
import { reasonOf } from './request.js';

const OFF_TOPIC = 'commandNotFound';

let targets: readonly Target[] = [];
let submit: (teaching: Teaching) => Promise<void>;

export function onTeach(handler: typeof submit): void {
  submit = handler;
}

/** The Teach button for the message with this id, and the place for its form and its lesson. */
export function drawTeaching(id: string, message: string): { opener: HTMLElement; box: HTMLElement } {
  const result = element('div', 'lesson');
  result.dataset.id = id;
  result.setAttribute('role', 'status');
  const box = element('div', 'teaching', result);
  const close = (): void => {
    box.querySelector('form')?.remove();
    opener.setAttribute('aria-expanded', 'false');
    opener.focus({ preventScroll: true });
  };
  const open = (): void => {
    const form = drawForm(id, message, close);
    box.prepend(form);
    opener.setAttribute('aria-expanded', 'true');
    form.querySelector('select')?.focus();
    form.scrollIntoView({ block: 'nearest' });
  };
  const opener = button('teach-button', () => (box.querySelector('form') ? close() : open()), 'Teach');
  opener.setAttribute('aria-expanded', 'false');
  return { opener, box };
}

function drawForm(id: string, message: string, close: () => void): HTMLFormElement {
  const offered = targets;
  const text = element('textarea', '', message);
  text.rows = 2;
  text.dir = 'auto';
  const choice = drawChoice(offered);
  const add = element('button', 'primary', 'Add example');
  const failure = element('p', 'remark bad');
  failure.hidden = true;
  const form = element(
    'form',
    'teach-form',
    element('label', '', 'Right response', choice),
    element('label', '', 'Example', text),
    element('div', 'row', add, button('plain', close, 'Cancel')),
    failure,
  );
  form.addEventListener('keydown', ({ key }) => key === 'Escape' && close());
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const target = offered[Number(choice.value)];
    if (!target) return;
    add.disabled = true;
    submit({ id, message: text.value, ...target }).then(close, (error) => {
      add.disabled = failure.hidden = false;
      fill(failure, reasonOf(error));
    });
  });
  return form;
}

function drawChoice(offered: readonly Target[]): HTMLSelectElement {
  const choice = element('select', '', new Option('Choose…', ''));
  choice.required = true;
  const groups = new Map<string | null, HTMLElement>([[null, choice]]);
  offered.forEach(({ list, response }, index) => {
    if (!groups.has(list))
      groups.set(list, choice.appendChild(Object.assign(element('optgroup', ''), { label: list })));
    groups.get(list)?.append(new Option(response === OFF_TOPIC ? 'Nothing: off topic' : response, String(index)));
  });
  return choice;
}

export function showLessons(state: PlaygroundState): void {
  targets = state.targets;
  for (const node of document.querySelectorAll<HTMLElement>('.lesson')) {
    const lesson = state.lessons[node.dataset.id ?? ''];
    const content = JSON.stringify(lesson);
    if (!lesson || node.dataset.shown === content) continue;
    node.dataset.shown = content;
    drawLesson(node, lesson);
    // Once the form above it has closed.
    requestAnimationFrame(() => node.scrollIntoView({ block: 'nearest' }));
  }
}

function drawLesson(node: HTMLElement, { status, notes, replies, retry }: Lesson): void {
  const move = (teaching: Teaching) => (): void => {
    node.closest('.exchange, li')?.querySelector<HTMLElement>('.teach-button')?.focus();
    submit(teaching).catch((error) => node.append(drawFailure(reasonOf(error))));
  };
  node.className = `lesson ${status}`;
  fill(
    node,
    element('p', '', notes.join(' ')),
    ...drawReplies(replies),
    retry && button('plain', move(retry), 'Move it'),
  );
}
