import type { Progress } from '../engine/host/classifier-host.js';
import { safeText } from './safe-text.js';

const QUIET_FOR = 250;
const WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on the terminal's stderr, for training that takes long enough to notice. */
export function progressBar(): ((progress: Progress) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  let started: number | undefined;
  let shown = '';
  return ({ classifier, fraction, task = `Training ${classifier}` }) => {
    started ??= performance.now();
    const bar = '#'.repeat(Math.round(fraction * WIDTH)).padEnd(WIDTH, '.');
    const visible = fraction < 1 && performance.now() - started >= QUIET_FOR;
    const line = visible ? `${safeText(task)} [${bar}] ${Math.floor(fraction * 100)}%` : '';
    if (line !== shown) process.stderr.write(CLEAR_LINE + line);
    shown = line;
  };
}
