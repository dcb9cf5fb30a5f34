import type { Draft, Keys } from '../draft.js';
import type { Domain } from './domain.js';
import type { Project } from './project.js';
import { Acts } from './stories/acts.js';
import { writeAnswers } from './stories/answers.js';
import { initialFacts, listedTests } from './stories/facts.js';
import { readFlow, type Flow } from './stories/flows.js';
import { gapsOf } from './stories/gaps.js';
import { Names } from './stories/names.js';
import { describeStubs } from './stories/stubs.js';
import { writeTest } from './stories/test-story.js';
import { Tree } from './stories/tree.js';
import { Turns, type Turn } from './stories/turns.js';

/** Puts the rules, stories, custom actions and test stories into the draft. */
export function readDialogue(project: Project, tests: Project, domain: Domain, draft: Draft): void {
  const flowsIn = (from: Project, key: string): Flow[] => from.all(key).map((at) => readFlow(at, key === 'rules'));
  const flows = [...flowsIn(project, 'rules'), ...flowsIn(project, 'stories')];
  const declared = new Map(project.all('actions').map((at) => [at.text || (at.keys[0] ?? ''), at.place]));
  const faulty = new Set<Flow>();
  const fault = (flow: Flow, message: string, place = flow.place): void => {
    faulty.add(flow);
    draft.note('dialogue', place, message, flow.name);
  };
  const hasDomain = domain.responses.size + declared.size + domain.forms.size > 0;
  if (!hasDomain) for (const flow of flows) fault(flow, 'this is left out. Add --domain.');
  const kept = hasDomain ? flows : [];

  const forms = new Map(
    [...domain.forms.keys()].flatMap((name): [string, Keys][] => {
      const keys = domain.formOf(name);
      return keys ? [[name, keys]] : [];
    }),
  );
  const names = new Names(domain, draft);
  const acts = new Acts(
    domain,
    draft,
    new Set(declared.keys()),
    kept.some((flow) => flow.isOnlyAtStart),
  );
  for (const flow of kept) {
    for (const step of flow.steps.flat()) {
      if (step.kind === 'unknown') fault(flow, `the step ${JSON.stringify(step.name)} is left out.`, step.place);
      if (step.kind === 'action' && !acts.places.has(step.name)) acts.places.set(step.name, step.place);
    }
  }
  for (const [name, place] of declared) if (!acts.places.has(name)) acts.places.set(name, place);
  const { all: turns, reached } = new Turns(kept, new Set(forms.keys()), domain, names, draft);
  const lose = (loser: Turn, winner: Turn): void => {
    const what = loser.filled ?? loser.intent ?? '';
    fault(
      loser.flow,
      `what follows ${JSON.stringify(what)} here is left out: the ${winner.flow.isRule ? 'rule' : 'story'} ${JSON.stringify(winner.flow.name)} says otherwise, and no slot tells them apart.`,
      loser.place,
    );
  };
  const questions = new Map([...forms.keys()].map((name) => [name, [...domain.answersOf(name).keys()]]));
  const tree = new Tree(turns, questions, names, {
    initial: initialFacts(domain),
    listed: listedTests(domain),
    changes: (act) => acts.changes(act),
    lose,
  });
  for (const flow of kept) if (!reached.has(flow)) fault(flow, 'no story leads to this checkpoint, so it is left out.');
  for (const { flow, message, place } of gapsOf(tree, turns)) if (!faulty.has(flow)) fault(flow, message, place);
  writeAnswers({ tree, turns, forms, acts, names, domain, draft, hasDomain });
  describeStubs(kept, declared, acts, domain, draft);

  const stories = flowsIn(tests, 'stories');
  if (hasDomain) for (const story of stories) writeTest(story, { forms, acts, names, domain, draft });
  draft.count('forms', forms.size, domain.forms.size);
  for (const [what, isRule] of [
    ['rules', true],
    ['stories', false],
  ] as const) {
    const some = flows.filter((flow) => flow.isRule === isRule);
    draft.count(what, some.filter((flow) => !faulty.has(flow)).length, some.length);
  }
  draft.count('test stories', draft.tests.length, stories.length);
}
