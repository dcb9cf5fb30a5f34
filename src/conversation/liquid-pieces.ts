import { RawTag, TypeGuards, toValue, type Emitter, type Liquid, type Template } from 'liquidjs';
import type { Piece } from './holes.js';
import type { Meter } from './template-meter.js';

const textOf = (value: unknown): string =>
  Array.isArray(value) ? value.map((item) => textOf(toValue(item))).join('') : String((value as string | null) ?? '');

/** Takes whatever a tag or an output writes as a value. `capture` has an emitter of its own, so it makes a value too. */
export class Pieces implements Emitter {
  readonly buffer = '';
  readonly all: Piece[] = [];

  constructor(private readonly meter: Meter) {}

  write(value: unknown): void {
    this.all.push({ value: this.meter.print(textOf(toValue(value))) });
  }

  /** The author's own text is the one exception. */
  route(template: Template): Template {
    const { token } = template;
    const own = TypeGuards.isHTMLToken(token) ? token.getContent() : template instanceof RawTag && template.render();
    return own === false ? template : { token, render: () => void this.all.push(this.meter.print(own)) };
  }
}

export function usePieces({ renderer }: Liquid): void {
  const render = renderer.renderTemplates.bind(renderer);
  renderer.renderTemplates = (templates, context, emitter) =>
    render(emitter instanceof Pieces ? templates.map((one) => emitter.route(one)) : templates, context, emitter);
}
