import { functionWords, languageCode } from '../../languages/index.js';
import type { EntityContext, EntityFinder } from '../entity.js';
import type { Lexicon, Read } from '../reading/lexicon.js';
import { tokensIn } from '../reading/message-tokens.js';
import { standsAlone } from '../reading/neighbours.js';
import type { Token } from '../reading/tokens.js';
import { CAPITALS_ONLY, currenciesOf, currencyOf, isShared, type Currencies } from './currencies.js';
import { touching } from './figures.js';
import { numbersIn, withLateHalf } from './find.js';
import { runTogether } from './look-alikes.js';
import { isLettered, isSign, tidy } from './quantity.js';
import { isSafe, matchOf, quantitiesIn, type Placed } from './scan.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

interface Money {
  readonly amount: number;
  readonly currency?: string;
}

/** After a currency's sign these can only be scales: "$5m". */
const SHORT_SCALES = new Map(Object.entries({ m: 1e6, mm: 1e6, b: 1e9 }));

/** In tokens: 新台币. */
const LONGEST_SIGN = 3;

/** Reads the amounts of one message. */
class Amounts {
  readonly #v: Vocabulary;
  readonly #c: Currencies;
  readonly #quantities: ReadonlyMap<number, Placed>;

  constructor(
    readonly raw: string,
    readonly tokens: readonly Token[],
    readonly context: EntityContext,
  ) {
    this.#v = vocabularyOf(context.language);
    this.#c = currenciesOf(context.language);
    this.#quantities = new Map(quantitiesIn(this.#v, tokens).map((one) => [one.from, one]));
  }

  all(): Placed<Money>[] {
    const found: Placed<Money>[] = [];
    let previous: Placed | undefined;
    for (const quantity of this.#quantities.values()) {
      const free = found.at(-1)?.next ?? 0;
      const money =
        quantity.from >= free && !runTogether(this.#v, this.tokens, previous, quantity) && this.#around(quantity, free);
      if (money && isSafe(money.value.amount) && this.#standsAlone(money)) found.push(money);
      previous = quantity;
    }
    return found;
  }

  #around(quantity: Placed, free: number): Placed<Money> | undefined {
    const { tokens } = this;
    const c = this.#c;
    let { from, next, value } = quantity;
    const lead = this.#unitBefore(from, free);
    const short = lead && SHORT_SCALES.get(touching(tokens[next]) ?? '');
    const scale = short ? { value: short, next: next + 1 } : c.slang.at(tokens, next);
    if (scale) [value, next] = [value * scale.value, scale.next];
    if (lead) from = lead.start;
    if (lead && isSign(tokens, from - 1) && tokens[from - 1]!.text === '-') [from, value] = [from - 1, -value];

    // "Un millón de euros".
    const of = value >= 1e6 ? this.#v.of.at(tokens, next) : undefined;
    let trail = this.#unitAt(c.trailing, of?.next ?? next);
    // In "$5 $6" the second sign is the next amount's.
    if (lead && trail && tokens[next]!.kind === 'mark' && this.#quantities.has(trail.next)) trail = undefined;
    if (lead && trail && lead.value !== trail.value && !isShared(lead.value) && !isShared(trail.value))
      return undefined;
    const unit = lead && (!trail || !isShared(lead.value)) ? lead.value : trail?.value;
    if (unit ?? scale) {
      const whole = { from, next: trail?.next ?? next, value };
      return this.#money(trail ? this.#withCents(whole, next) : whole, unit);
    }
    const cents = c.cents.at(tokens, next);
    // 五分 is as often minutes or points.
    if (!cents || (this.#v.words.needsCounter && cents.value === 100 && cents.next === next + 1)) return undefined;
    return this.#money({ from, next: cents.next, value: value / cents.value }, c.pence.at(tokens, next) && 'GBP');
  }

  #unitBefore(end: number, free = 0): { value: string; start: number } | undefined {
    for (let start = Math.max(free, end - LONGEST_SIGN); start < end; start++) {
      const unit = this.#unitAt(this.#c.leading, start);
      if (unit?.next === end) return { value: unit.value, start };
    }
    return undefined;
  }

  #unitAt(units: Lexicon<string>, at: number): Read<string> | undefined {
    const unit = units.at(this.tokens, at);
    if (!unit) return undefined;
    const own = this.tokens.slice(at, unit.next);
    // "Send us $5" and "a $5 fee" have no "US$" or "A$".
    if (own[1]?.kind === 'mark' && own[1].spaced) return undefined;
    const { text, start, end } = own[0]!;
    return CAPITALS_ONLY.has(text) && this.raw.slice(start, end) !== text.toUpperCase() ? undefined : unit;
  }

  /** "5 dollars and 20 cents", "twelve pounds fifty", "三块五毛二", "dos euros y medio". */
  #withCents(whole: Placed, unitStart: number): Placed {
    const { tokens } = this;
    const v = this.#v;
    const half = withLateHalf(v, tokens, { ...whole, next: unitStart }, whole.next);
    if (half.value !== whole.value) return half;
    let { value, next } = whole;
    for (let unit = 1; unit < 100 && Number.isInteger(whole.value);) {
      const part = this.#quantities.get(v.plus.at(tokens, next)?.next ?? next);
      if (!part || !Number.isInteger(part.value) || part.value < 0 || part.value > 99) break;
      const named = this.#c.cents.at(tokens, part.next);
      if (!named && !this.#endsAmount(part.next)) break;
      const tenths =
        v.numerals.words.positional &&
        unit === 1 &&
        part.next === part.from + 1 &&
        part.value < 10 &&
        !tokens[part.from]!.text.startsWith('0');
      unit = named?.value ?? (tenths ? 10 : 100);
      value += (whole.value < 0 ? -part.value : part.value) / unit;
      next = named?.next ?? part.next;
    }
    return { ...whole, value, next };
  }

  /** Whether what comes here cannot be a thing that the number before it counts. */
  #endsAmount(at: number): boolean {
    const token = this.tokens[at];
    if (!token || this.#c.after.at(this.tokens, at)) return true;
    if (this.#c.trailing.at(this.tokens, at)) return false;
    return token.kind === 'word'
      ? functionWords(this.context.language).has(this.raw.slice(token.start, token.end).toLowerCase())
      : token.text !== '%';
  }

  /** A number with no unit, as an amount. */
  bare(number: Placed): Placed<Money>[] {
    const signed = [this.tokens[number.from - 1], this.tokens[number.next]].some((token) =>
      /\p{Sc}/u.test(token?.text ?? ''),
    );
    return !signed && !this.#unitBefore(number.from) && this.#endsAmount(number.next) ? [this.#money(number)] : [];
  }

  #money({ from, next, value }: Placed, unit?: string): Placed<Money> {
    const currency = unit && currencyOf(unit, languageCode(this.context.language), this.context.region);
    return { from, next, value: { amount: tidy(value), ...(currency && { currency }) } };
  }

  #standsAlone({ from, next }: Placed<Money>): boolean {
    const { tokens } = this;
    const glued =
      (touching(tokens[from]) !== undefined && isLettered(tokens[from - 1])) ||
      (touching(tokens[next]) !== undefined && isLettered(tokens[next]));
    const continued =
      tokens[next - 1]!.kind === 'word' &&
      tokens[next]?.kind === 'word' &&
      !this.#c.trailing.before(tokens, next) &&
      this.#quantities.has(next);
    return !glued && !continued && standsAlone(tokens, from, next, this.#v.influences);
  }
}

export const find: EntityFinder = (message, context) => {
  const tokens = tokensIn(message);
  const amounts = new Amounts(message.raw, tokens, context);
  let found = amounts.all();
  if (found.length === 0 && context.asked)
    found = numbersIn(message, context).flatMap((number) => amounts.bare(number));
  return found.map((money) => matchOf(tokens, money));
};
