const met = [];

export const format = (value) =>
  value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value < 1 ? 2 : 3 },
  );

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A figure with its target, which counts toward the verdict. */
export function target(value, { least, most }) {
  const holds = least === undefined ? value <= most : value >= least;
  met.push(holds);
  return `${format(value)} (${holds ? (least === undefined ? '≤' : '≥') : 'MISSES'} ${least ?? most})`;
}

export function verdict() {
  console.log(`${met.filter(Boolean).length} of ${met.length} targets met.`);
  if (met.includes(false)) process.exitCode = 1;
}

export async function timed(work) {
  const start = performance.now();
  const result = await work();
  return { result, milliseconds: performance.now() - start };
}

/**
 * Sends every message in one pass to warm up, then in `passes` more. Gives the answers, and the microseconds a message
 * of the first pass and of the median later one. A synchronous contender is not made to await.
 */
export async function perMessage(answer, messages, passes = 15) {
  const pass = async () => {
    const answers = [];
    for (let index = 0; index < messages.length; index++) {
      const given = answer(messages[index], index);
      answers.push(given instanceof Promise ? await given : given);
    }
    return answers;
  };
  const runs = [];
  for (let count = 0; count <= passes; count++) runs.push(await timed(pass));
  const [cold, ...warm] = runs.map(({ milliseconds }) => (1000 * milliseconds) / messages.length);
  return { answers: runs[0].result, cold, warm: median(warm) };
}
