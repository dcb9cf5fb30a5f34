import { Context, Liquid, TypeGuards, Value, defaultOperators, isTruthy, toValue, toValueSync } from 'liquidjs';
import type { Clock, Scope } from '../engine/model.js';
import { NOTHING } from '../engine/session/record.js';
import { isRecord } from '../record.js';
import { useBotClock } from './date-filters.js';
import type { Piece } from './holes.js';
import { Pieces, usePieces } from './liquid-pieces.js';
import { MOST_CHARACTERS, MOST_MILLISECONDS } from './template-limits.js';
import { Meter, useMeter } from './template-meter.js';

type Comparison = (left: unknown, right: unknown) => boolean;
const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

/** Captures and `set` give text, and authors write `captures.n == 3`. */
const equals: Comparison = (left, right) =>
  isScalar(left) && isScalar(right)
    ? String(left) === String(right)
    : toValueSync((defaultOperators['=='] as Comparison)(left, right));

class ScopeContext extends Context {
  readonly clock: Clock;
  readonly meter = new Meter();

  constructor(liquid: Liquid, { clock, ...names }: Scope) {
    super(names, liquid.options, { sync: true }, { liquid });
    this.clock = clock;
  }

  /** Filters such as `where_exp` loop by themselves, and call this or `spawn` for each item. */
  override push(scope: object): number {
    this.#step();
    return super.push(scope);
  }

  override spawn(scope?: object): Context {
    this.#step();
    return super.spawn(scope);
  }

  #step(): void {
    this.meter.step(1);
    this.renderLimit.check();
  }

  /** Liquid would answer an unset `vars.size` with the number of variables. */
  override readProperty(...[object, key]: Parameters<Context['readProperty']>): unknown {
    const plain =
      isRecord(object) && [null, NOTHING, Object.prototype].includes(Object.getPrototypeOf(object) as object);
    if (plain && key === 'size' && !Object.hasOwn(object, key)) return undefined;
    return super.readProperty(object, key);
  }
}

const engines = new Map<string, Liquid>();

function engineFor(language: string): Liquid {
  let liquid = engines.get(language);
  if (liquid) return liquid;
  liquid = new Liquid({
    strictFilters: true,
    ownPropertyOnly: true,
    templates: {},
    locale: language,
    timezoneOffset: 0,
    renderLimit: MOST_MILLISECONDS,
    memoryLimit: MOST_CHARACTERS,
    operators: { ...defaultOperators, '==': equals, '!=': (left: unknown, right: unknown) => !equals(left, right) },
  });
  // These read files, and `sample` would make a turn unrepeatable.
  for (const tag of ['include', 'render', 'layout', 'block']) delete liquid.tags[tag];
  delete liquid.filters.sample;
  useBotClock(liquid, (context) => (context as ScopeContext).clock);
  useMeter(liquid, (context) => (context as ScopeContext).meter);
  usePieces(liquid);
  engines.set(language, liquid);
  return liquid;
}

export function parseText(source: string, language: string): (scope: Scope) => string {
  const liquid = engineFor(language);
  const parsed = liquid.parse(source);
  return (scope) => liquid.renderSync(parsed, new ScopeContext(liquid, scope)) as string;
}

export function parsePieces(source: string, language: string): (scope: Scope) => Piece[] {
  const liquid = engineFor(language);
  const parsed = liquid.parse(source);
  return (scope) => {
    const context = new ScopeContext(liquid, scope);
    const pieces = new Pieces(context.meter);
    toValueSync(liquid.renderer.renderTemplates(parsed, context, pieces));
    return pieces.all;
  };
}

export function parseCondition(source: string, language: string): (scope: Scope) => boolean {
  const liquid = engineFor(language);
  const value = new Value(source, liquid);
  // Liquid lets `a ==` and `a is b` through, and then answers nonsense.
  const operands = value.initial.postfix.reduce(
    (count, token) => count + (TypeGuards.isOperatorToken(token) ? (token.operator === 'not' ? 0 : -1) : 1),
    0,
  );
  if (operands !== 1) throw new Error('it is not one condition');
  return (scope) => {
    const context = new ScopeContext(liquid, scope);
    return isTruthy(toValue(toValueSync(value.value(context, false))), context);
  };
}
