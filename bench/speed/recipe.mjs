/** Word pairs from texts with three or more long words: (first, last) and (second, last), each pair once. */
export function wordPairs(rows, count) {
  const pairs = new Map();
  for (const { text } of rows) {
    const words = text.toLowerCase().match(/[a-z]{4,}/g) ?? [];
    if (words.length < 3) continue;
    for (const first of words.slice(0, 2)) pairs.set(`${first} ${words.at(-1)}`, [first, words.at(-1)]);
  }
  if (pairs.size < count) throw new Error(`The data gives ${pairs.size} rules, and ${count} are needed.`);
  return [...pairs.values()].slice(0, count);
}

export const ruleOf = ([first, last]) => new RegExp(`\\b${first}\\b.*\\b${last}\\b`, 'i');

/** Each response sets a variable and replies, so that every turn loads and saves a session. */
export function ruleResponses(pairs) {
  const effects = { set: { last: '{{ path[0] }}' }, say: 'ok' };
  return [
    ...pairs.map((pair, index) => ({ name: String(index), commands: [ruleOf(pair)], ...effects })),
    { name: 'commandNotFound', ...effects },
  ];
}
