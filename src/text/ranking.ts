/** Moving scores this far on average means that they are too bunched for buckets. */
const MOST_MOVES = 32;

/**
 * Gives the indexes of `count` scores, highest first and ties in order. The next call overwrites them. Buckets leave
 * the scores nearly sorted, which takes a fraction of the time of a sort with a comparator.
 */
export function createRanker(count: number): (scores: Float64Array) => Int32Array {
  const order = new Int32Array(count);
  const buckets = new Int32Array(count);
  const starts = new Int32Array(4 * count + 2);

  function deal(scores: Float64Array): boolean {
    let high = -Infinity;
    let low = Infinity;
    for (let at = 0; at < count; at++) {
      high = Math.max(high, scores[at]!);
      low = Math.min(low, scores[at]!);
    }
    const scale = (4 * count) / (high - low);
    if (!(scale > 0 && scale < Infinity)) return false;
    starts.fill(0);
    for (let at = 0; at < count; at++) starts[(buckets[at] = ((high - scores[at]!) * scale) | 0) + 1]!++;
    for (let bucket = 1, sum = 0; bucket < starts.length; bucket++) starts[bucket] = sum += starts[bucket]!;
    for (let at = 0; at < count; at++) order[starts[buckets[at]!]!++] = at;
    return true;
  }

  function settle(scores: Float64Array): boolean {
    let moves = MOST_MOVES * count;
    for (let next = 1; next < count && moves >= 0; next++) {
      const index = order[next]!;
      let at = next;
      for (; at > 0 && scores[order[at - 1]!]! < scores[index]!; at--) order[at] = order[at - 1]!;
      order[at] = index;
      moves -= next - at;
    }
    return moves >= 0;
  }

  return (scores) => {
    if (deal(scores) && settle(scores)) return order;
    for (let at = 0; at < count; at++) order[at] = at;
    return order.sort((a, b) => scores[b]! - scores[a]!);
  };
}
