import { Liquid } from 'liquidjs';
import {
  allResponses,
  namedActions,
  questionsOf,
  withSteps,
  type List,
  type Model,
  type Response,
  type Template,
} from '../../engine/model.js';
import { templatesOf, templatesOfButton } from '../../engine/reply/templates.js';
import { suggest } from '../../text/suggest.js';
import { capturesInView } from './captures.js';
import { mentions, type Code } from './code.js';
import { error, quote, warning, type Finding } from './finding.js';

const ROOTS = ['message', 'captures', 'vars', 'client', 'path'];

interface Use extends Pick<Template, 'source' | 'place'> {
  readonly list: List;
  readonly response?: Response;
}

type Written = Pick<Template, 'source' | 'place'>;

const condition = (when: Written | undefined): Written[] =>
  when ? [{ source: `{{ ${when.source} }}`, place: when.place }] : [];

/** With `onError`, which is in no list. */
const responsesOf = (list: List, { root, onError }: Model): Response[] => [
  ...allResponses(list),
  ...(onError && list === root ? [onError] : []),
];

const usesOf = (model: Model): Use[] => model.lists.flatMap((list) => usesIn(list, model));

function usesIn(list: List, model: Model): Use[] {
  const ofResponses = responsesOf(list, model).flatMap((response) => {
    const { title, later = [], handOff } = response;
    const all = [
      ...(title ? [title] : []),
      ...withSteps(response).flatMap(({ when, set, say }) => [
        ...condition(when),
        ...set.map(([, value]) => value),
        ...say.flatMap(templatesOf),
      ]),
      ...(handOff?.say ?? []).flatMap(templatesOf),
      ...later.map(({ time }) => time),
    ];
    return all.map(({ source, place }) => ({ source, place, list, response }));
  });
  const ofSlots = questionsOf(list).flatMap(({ ask, invalid, buttons, when, min, max }) => [
    ...[min, max].flatMap((bound) => bound?.template ?? []),
    ...[...ask, ...invalid].flatMap(templatesOf),
    ...buttons.flatMap(templatesOfButton),
    ...condition(when),
  ]);
  return [...ofResponses, ...ofSlots.map(({ source, place }) => ({ source, place, list }))];
}

/** The first two steps of each variable that a template reads from outside, and has no default for. */
function readsOf(liquid: Liquid, source: string): [root: string, key: string | undefined][] {
  if (!/\{[{%]/.test(source)) return [];
  const lines = source.split('\n');
  return Object.values(liquid.parseAndAnalyzeSync(source, undefined, { partials: false }).globals)
    .flat()
    .flatMap(({ segments: [root, key], location: { row, col } }) => {
      const rest = lines
        .slice(row - 1)
        .join('\n')
        .slice(col - 1);
      if (typeof root !== 'string' || /^[^|{}%]*\|\s*default\b/.test(rest)) return [];
      return [[root, typeof key === 'object' ? undefined : key?.toString()]];
    });
}

/** Whether any template or condition reads this capture, or all of them. */
export function readsCapture(model: Model, name: string): boolean {
  const sources = usesOf(model).map(({ source }) => source);
  const reads = sources.flatMap((source) => [
    ...source.matchAll(/\bcaptures\b(?:\.([\p{L}\p{N}_-]+)|\[['"](.*?)['"]\])?/gu),
  ]);
  return reads.some(([, dotted, quoted]) => (dotted ?? quoted ?? name) === name);
}

export function checkTemplates(model: Model, code: Code | undefined, setByPlugins: readonly string[]): Finding[] {
  const liquid = new Liquid({ templates: {} });
  const set = new Set([
    ...model.lists
      .flatMap((list) => responsesOf(list, model))
      .flatMap(withSteps)
      .flatMap((response) => response.set.map(([name]) => name)),
    ...model.lists.flatMap(({ form }) => form?.slots ?? []).map(({ name }) => name),
    ...setByPlugins,
  ]);
  const unseenActions = namedActions(model).some(({ name }) => !code?.actions.has(name));

  const homeOf = ({ list, response }: Use, name: string): string | undefined =>
    capturesInView(model, list, response, code).has(name) ? 'captures' : set.has(name) ? 'vars' : undefined;

  const checkRead = (use: Use, root: string, key?: string): Finding | undefined => {
    const { place, list, response } = use;
    if (!ROOTS.includes(root)) {
      const home = homeOf(use, root);
      const fix = home ? ` Write ${home}.${root}.` : suggest(root, ROOTS) || ` Start with one of ${ROOTS.join(', ')}.`;
      return error('unknown-name', place, `templates have no ${quote(root)}, so it is always empty.${fix}`);
    }
    if (key === undefined) return undefined;
    if (root === 'captures') {
      const known = capturesInView(model, list, response, code);
      if (known.has(key)) return undefined;
      const names = [...known].filter((name) => !/^\d/.test(name));
      const fix = suggest(key, names) || ' Capture it here, or keep an earlier one with "set".';
      return warning('unknown-capture', place, `no pattern on the way here captures ${quote(key)}.${fix}`);
    }
    if (root !== 'vars' || set.has(key) || mentions(code, key)) return undefined;
    const near = suggest(key, set);
    if (unseenActions && !near) return undefined;
    const fix = near || ' Give it a value with "set", or name the module that does with --module.';
    return warning('unset-variable', place, `vars.${key} is never set.${fix}`);
  };

  const checkBraces = (use: Use): Finding[] =>
    [...use.source.matchAll(/(?<![{\w])\{(\w+)\}(?!\})/g)].flatMap(([braces, name = '']) => {
      const home = homeOf(use, name);
      return home ? warning('slip', use.place, `${braces} is sent as it stands. Write {{ ${home}.${name} }}.`) : [];
    });

  const known = new Map<string, ReturnType<typeof readsOf>>();
  return usesOf(model).flatMap((use) => {
    const reads = known.get(use.source) ?? readsOf(liquid, use.source);
    known.set(use.source, reads);
    return [...reads.flatMap(([root, key]) => checkRead(use, root, key) ?? []), ...checkBraces(use)];
  });
}
