import { toValue, type Context, type Emitter, type Liquid, type Template } from 'liquidjs';
import { MOST_CHARACTERS, MOST_STEPS, TOO_LONG, TOO_MANY_STEPS } from './template-limits.js';

interface Loop {
  readonly length: number;
}

/** Counts what one rendering does. Liquid's own limit counts what filters allocate, and neither output nor loops. */
export class Meter {
  #characters = 0;
  #steps = 0;
  #loops: WeakSet<Loop> | undefined;

  step(count: number): void {
    if ((this.#steps += count) > MOST_STEPS) throw new Error(TOO_MANY_STEPS);
  }

  /** Refuses, before its first round, a loop that has too many to finish. A `break` might end it in time. */
  foresee(loop: Loop, body: readonly Template[]): void {
    if ((this.#loops ??= new WeakSet()).has(loop)) return;
    this.#loops.add(loop);
    const least = this.#steps + loop.length * (body.length + 1);
    if (least > MOST_STEPS && !body[0]?.token.input.includes('break')) throw new Error(TOO_MANY_STEPS);
  }

  print(text: string): string {
    if ((this.#characters += text.length) > MOST_CHARACTERS) throw new Error(TOO_LONG);
    return text;
  }
}

class Output implements Emitter {
  buffer = '';

  constructor(private readonly meter: Meter) {}

  write(written: unknown): void {
    const value: unknown = toValue(written);
    if (Array.isArray(value)) for (const item of value) this.write(item);
    else this.buffer += this.meter.print(String((value as string | null | undefined) ?? ''));
  }
}

/** A list can hold one long text, or another list, many times over: cheap to make, and huge to print or compare. */
function roomAfter(value: unknown, room: number): number {
  let left = room - (typeof value === 'string' ? value.length : 1);
  if (left < 0) throw new Error(TOO_LONG);
  if (Array.isArray(value)) for (const item of value) left = roomAfter(item === '' ? null : item, left);
  return left;
}

/** Every block, `capture` among them, goes through `renderTemplates`, and every new value comes from a filter. */
export function useMeter({ renderer, filters }: Liquid, meterOf: (context: Context) => Meter): void {
  const render = renderer.renderTemplates.bind(renderer);
  renderer.renderTemplates = (templates, context, emitter) => {
    const meter = meterOf(context);
    const loop = context.getRegister<Loop[]>('forloops', []).at(-1);
    if (loop) meter.foresee(loop, templates);
    meter.step(templates.length + 1);
    return render(templates, context, emitter ?? new Output(meter));
  };
  for (const [name, filter] of Object.entries(filters)) {
    if (typeof filter !== 'function') continue;
    filters[name] = function* (...args): Generator<unknown, unknown> {
      const result: unknown = yield filter.apply(this, args);
      roomAfter(result, MOST_CHARACTERS);
      return result;
    };
  }
}
