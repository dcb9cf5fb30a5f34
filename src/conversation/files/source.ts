import type { Place } from '../../errors.js';

/** Unquoted text that YAML ended at a `#` which seems to belong to it. */
export type CutText = Place & { readonly text: string; readonly comment: string };

/** Data, and where each part of it was written. */
export interface Source {
  readonly file: string;
  readonly data: unknown;
  readonly cutShort?: readonly CutText[];
  /** The place of the value (the default) or key at `path`, or of its nearest ancestor that exists. */
  locate(path: readonly PropertyKey[], part?: 'key' | 'value'): Place;
}

/** The offsets of one value, kept instead of the parser's much larger tree. */
export interface Spot {
  readonly at: number;
  readonly keyAt?: number;
  readonly children?: Spot[] | Map<string, Spot>;
}

export type PlaceAt = (offset: number) => Required<Omit<Place, 'sheet'>>;

export function placesIn(text: string, file: string): PlaceAt {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { file, line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

export function sourceOf(data: unknown, root: Spot, placeAt: PlaceAt, cutShort: readonly CutText[] = []): Source {
  return {
    file: placeAt(0).file,
    data,
    cutShort,
    locate(path, part = 'value') {
      let spot = root;
      for (const step of path) {
        const child = childOf(spot, step);
        if (!child) return placeAt(spot.at);
        spot = child;
      }
      return placeAt(part === 'key' ? (spot.keyAt ?? spot.at) : spot.at);
    },
  };
}

function childOf({ children }: Spot, step: PropertyKey): Spot | undefined {
  if (!Array.isArray(children)) return children?.get(String(step));
  return typeof step === 'number' ? children[step] : undefined;
}

export function emptyRecord(): Record<string, unknown> {
  return Object.create(null) as Record<string, unknown>;
}
