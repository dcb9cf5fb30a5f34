/** What `findIn` gives for a pair that was never stored. */
export const ABSENT = -1;

/** A slot holds the first key, the second, and the id plus 1, so that 0 marks it empty. */
const WIDTH = 3;
const FIRST_CAPACITY = 64;

/** A hash table from two 32-bit integers to an id, as plain data that can be saved. Nested Maps are far slower. */
export interface PairMap {
  slots: Int32Array;
  size: number;
}

export function createPairMap(): PairMap {
  return { slots: new Int32Array(FIRST_CAPACITY * WIDTH), size: 0 };
}

export function findIn({ slots }: PairMap, first: number, second: number): number {
  return slots[slotOf(slots, first, second) + 2]! - 1;
}

/** The pair must be new. */
export function addTo(map: PairMap, first: number, second: number, id: number): void {
  if (++map.size * 2 * WIDTH > map.slots.length) map.slots = doubled(map.slots);
  store(map.slots, first, second, id + 1);
}

function doubled(old: Int32Array): Int32Array {
  const slots = new Int32Array(old.length * 2);
  for (let at = 0; at < old.length; at += WIDTH) {
    if (old[at + 2] !== 0) store(slots, old[at]!, old[at + 1]!, old[at + 2]!);
  }
  return slots;
}

function store(slots: Int32Array, first: number, second: number, value: number): void {
  const at = slotOf(slots, first, second);
  slots[at] = first;
  slots[at + 1] = second;
  slots[at + 2] = value;
}

/** Where the pair is, or else where it would go. */
function slotOf(slots: Int32Array, first: number, second: number): number {
  const mask = slots.length / WIDTH - 1;
  const hash = Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b);
  for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
    const at = slot * WIDTH;
    if (slots[at + 2] === 0 || (slots[at] === first && slots[at + 1] === second)) return at;
  }
}
