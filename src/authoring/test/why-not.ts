import { NOT_FOUND } from '../../engine/host/contract.js';
import type { List, Response } from '../../engine/model.js';
import type { ExplanationStep } from '../../engine/observe/explanation.js';
import type { Runtime } from '../../engine/runtime.js';
import type { ClientArgs } from '../../engine/types.js';
import { formatPlace } from '../../errors.js';
import { Message } from '../../match/message.js';
import { suggest } from '../../text/suggest.js';

interface Hearing {
  readonly runtime: Pick<Runtime, 'model' | 'clock' | 'entities'>;
  readonly client: ClientArgs;
  readonly steps: readonly ExplanationStep[];
}

/** Why the response called `name` did not answer: a line for each of that name that was in reach, or else for all. */
export function whyNot(name: string, hearing: Hearing): string[] {
  const { lists, chains } = hearing.runtime.model;
  if (hearing.steps.at(-1)?.response === name) return [];
  const namesakes = lists.flatMap((list) =>
    list.responses
      .filter((response) => response.name === name)
      .map((response) => ({ list, response, step: stepFor(list, response, hearing) })),
  );
  if (namesakes.length === 0) {
    if (chains.get(name)?.form) return [`Not ${name}: the message was not taken as an answer to that form.`];
    if (name === NOT_FOUND) return [];
    const names = lists.flatMap(({ responses }) => responses.map((response) => response.name));
    return [`The bot has no response ${JSON.stringify(name)}.${suggest(name, names)}`];
  }
  const heard = namesakes.filter(({ step }) => step);
  return (heard.length > 0 ? heard : namesakes).map(({ list, response, step }) => {
    const reason = step
      ? reasonIn(step, response, hearing)
      : `it is in ${list.name ?? 'the default list'}, which was not read`;
    return `Not ${name} (${formatPlace(response.place)}): ${reason}.`;
  });
}

function stepFor(list: List, { anywhere }: Response, { steps }: Hearing): ExplanationStep | undefined {
  return steps.findLast((step) => step.list === list.name) ?? (anywhere ? steps[0] : undefined);
}

function reasonIn(step: ExplanationStep, response: Response, hearing: Hearing): string {
  const { name, when, patterns } = response;
  if (when && step.passedOver.some(({ place }) => place === when.place)) return `"${when.source}" does not hold`;
  if (step.place === response.place) return 'it won, but was not the last response of the turn';
  if (step.via === 'trigger' || name === NOT_FOUND) return `${step.response} answered`;
  const message = messageOf(step.text, hearing);
  const pattern = patterns.find((one) => one.exec(message));
  if (pattern) return `its ${pattern.kind} ${pattern.source} matches too, but ${step.response} is tried first`;
  const unmatched = patterns.length > 0 ? 'none of its patterns matches' : 'it has no patterns';
  if (response.keywords.length + response.examples.length === 0) return unmatched;
  if (step.rule) return `${unmatched}, and the ${step.rule.kind} of ${step.response} comes before any classifier`;
  if (step.setAside?.responses.includes(name))
    return `${unmatched}, and ${JSON.stringify(step.setAside.text)} refuses it`;
  const scores = step.classifiers.flatMap(({ name: classifier, threshold, scores }) =>
    scores
      .filter(({ label }) => label === name)
      .map(({ value }) => `${classifier} gives it ${value.toFixed(2)} (threshold ${threshold})`),
  );
  return `${unmatched}, and ${scores.join(', ') || 'no classifier has it among its best'}`;
}

function messageOf(text: string, { runtime, client }: Hearing): Message {
  const context = {
    language: runtime.model.language,
    now: runtime.clock(),
    client,
    timezone: client.timezone ?? runtime.model.timezone,
    asked: true,
  };
  const message: Message = new Message(text, undefined, (type) => runtime.entities.find(type, message, context));
  return message;
}
