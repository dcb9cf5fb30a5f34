import { byId, element, fill, type Child } from './dom.js';
import type { Exchange, Quote, Step, Verdict } from './protocol.js';

const REASONS = new Map([
  ['command', 'A command matched'],
  ['phrase', 'A phrase matched'],
  ['slot', 'The form read the message'],
  ['classifier', 'A classifier chose it'],
  ['none', 'Nothing matched'],
]);
const OUTCOMES = new Map([
  ['error', 'The turn failed, and onError answered'],
  ['handOff', 'A person has the conversation'],
]);
const GUESSED = 'Nothing matched, so the best guesses are offered';
const DIVERGED = 'Actions changed the course of this turn. The steps show how it would have gone without them.';

const code = (text: string): HTMLElement => element('code', '', text);
const percent = (value: number): string => `${Math.min(1, Math.max(0, value)) * 100}%`;

export function showWhy(exchange: Exchange | undefined): void {
  const panel = byId('why');
  if (!exchange) return fill(panel, element('p', 'hint', 'The reasons for each answer appear here.'));
  const { message, response, via = '', from, to, error, diverged, steps, vars, later = [] } = exchange;
  fill(
    panel,
    element(
      'div',
      'outcome',
      message === undefined ? element('p', 'quiet', 'The greeting') : element('q', '', message),
      element('strong', '', OUTCOMES.get(via) ?? response ?? 'The turn failed'),
      !!from &&
        !!to &&
        element('p', 'quiet', ...(from === to ? ['Stayed in ', code(to)] : [code(from), ' → ', code(to)])),
    ),
    !!error && element('p', 'remark bad', error),
    diverged && element('p', 'remark', DIVERGED),
    ...steps.map((step) => drawStep(step, steps.length > 1)),
    later.length > 0 &&
      part(
        'Timers',
        ...later.map(({ run, at }) => element('p', '', code(run), ` at ${new Date(at).toLocaleString()}`)),
      ),
    vars && (drawValues('Variables', vars) || part('Variables', element('p', 'quiet', 'None yet.'))),
  );
  panel.scrollTop = 0;
}

function drawStep(step: Step, oneOfSeveral: boolean): HTMLElement {
  const place = step.rule?.place ?? step.place;
  const passed = step.passedOver.map(({ response, when, place }) =>
    element('div', '', element('p', '', code(response), ' needs ', code(when)), drawQuote(place)),
  );
  return element(
    'div',
    'step',
    oneOfSeveral && element('p', 'reading', element('q', '', step.text), ' → ', code(step.response)),
    part(
      step.via === 'none' && step.response === 'clarify' ? GUESSED : (REASONS.get(step.via) ?? step.via),
      element(
        'p',
        '',
        step.rule && code(step.rule.source),
        element('span', 'quiet', step.rule ? ' in ' : 'In ', step.list === null ? 'the default list' : code(step.list)),
      ),
      place && drawQuote(place),
    ),
    step.marks && part('Tagged', drawMarks(step.text, step.marks)),
    drawValues('Captures', step.captures),
    drawValues('Slots', step.slots ?? {}),
    drawValues('Steering', step.steering ? { [step.steering.kind]: step.steering.slots.join(', ') } : {}),
    passed.length > 0 && part('Passed over', ...passed),
    step.setAside &&
      part(
        'Set aside',
        element('p', '', element('q', '', step.setAside.text), ' refuses ', code(step.setAside.responses.join(', '))),
      ),
    step.classifiers.length > 0 && part('Classifiers', ...step.classifiers.map(drawVerdict)),
  );
}

function drawMarks(text: string, marks: NonNullable<Step['marks']>): HTMLElement {
  const pieces = marks.flatMap(({ slot, start, end }, at) => [
    text.slice(marks[at - 1]?.end ?? 0, start),
    element('mark', '', text.slice(start, end), ' ', code(slot)),
  ]);
  return marks.length > 0
    ? element('p', '', ...pieces, text.slice(marks.at(-1)?.end))
    : element('p', 'quiet', 'No values');
}

function part(title: string, ...children: Child[]): HTMLElement {
  return element('div', 'part', element('h3', '', title), ...children);
}

function drawQuote({ file, line, code }: Quote): HTMLElement {
  const caption = element('figcaption', '', line === undefined ? file : `${file}:${line}`);
  return element('figure', 'quote', caption, !!code && element('pre', '', code));
}

function drawValues(title: string, values: object): HTMLElement | false {
  const rows = Object.entries(values).flatMap(([name, value]) => [
    element('dt', '', name),
    element('dd', '', JSON.stringify(value)),
  ]);
  return rows.length > 0 && part(title, element('dl', 'values', ...rows));
}

function drawVerdict({ name, threshold, scores, decided }: Verdict): HTMLElement {
  const rows = scores.map(({ label, value }) => {
    const track = element('span', value >= threshold ? 'track reached' : 'track');
    track.style.setProperty('--value', percent(value));
    track.style.setProperty('--threshold', percent(threshold));
    return element('div', 'score', element('span', '', label), track, element('span', '', value.toFixed(2)));
  });
  const heading = element(
    'p',
    'verdict-name',
    element('b', '', name),
    decided && element('span', 'tag', 'decided'),
    element('span', 'quiet', `threshold ${threshold.toFixed(2)}`),
  );
  return element('div', 'verdict', heading, ...rows, rows.length === 0 && element('p', 'quiet', 'No scores.'));
}
