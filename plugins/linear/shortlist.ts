const float = new Float32Array(1);
const bits = new Int32Array(float.buffer);
/** A positive float's leading bits rise with it. These many tell apart scores that differ by a sixteenth. */
const GRADE_BITS = 12;
const GRADES = 2 ** GRADE_BITS;

/** Puts numbers in a rough order by a positive score. Counting grades is many times quicker than comparing. */
export class Shortlist {
  readonly #items: Int32Array;
  readonly #grades: Uint16Array;
  readonly #sorted: Int32Array;
  readonly #places = new Int32Array(GRADES);
  #size = 0;

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity);
    this.#grades = new Uint16Array(capacity);
    this.#sorted = new Int32Array(capacity);
  }

  add(item: number, score: number): void {
    float[0] = score;
    const grade = bits[0]! >> (31 - GRADE_BITS);
    this.#places[grade]!++;
    this.#grades[this.#size] = grade;
    this.#items[this.#size++] = item;
  }

  /** Empties the list and gives its items, best first. The next call overwrites them. */
  take(): Int32Array {
    const [items, grades, sorted, places, size] = [this.#items, this.#grades, this.#sorted, this.#places, this.#size];
    for (let grade = GRADES - 2; grade >= 0; grade--) places[grade]! += places[grade + 1]!;
    for (let at = 0; at < size; at++) sorted[--places[grades[at]!]!] = items[at]!;
    places.fill(0);
    this.#size = 0;
    return sorted.subarray(0, size);
  }
}
