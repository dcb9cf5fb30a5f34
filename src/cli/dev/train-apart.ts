import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { Progress } from '../../engine/host/classifier-host.js';
import { ReparteeError } from '../../errors.js';
import type { Train } from '../../server/playground/live-bot.js';

/**
 * Trains in a process, as a thread cannot safely be ended inside a native library. If that process cannot start, or a
 * module cannot run twice, the cache stays as it was and the load that follows does the training.
 */
export function trainApart(file: string, modules: readonly string[], onProgress?: (progress: Progress) => void): Train {
  return (signal) =>
    new Promise((resolve, reject) => {
      const child = fork(join(__dirname, 'trainer.js'), [file, ...modules], {
        execArgv: process.execArgv.filter((flag) => !flag.startsWith('--inspect')),
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        signal,
        killSignal: 'SIGKILL',
      });
      child.on('message', (progress) => onProgress?.(progress as Progress));
      child.on('error', () => resolve());
      child.on('close', (_, killedBy) => {
        onProgress?.({ classifier: '', fraction: 1 });
        if (!killedBy || signal.aborted) return resolve();
        // It may have run out of memory, and doing the same here would take the last good bot with it.
        reject(new ReparteeError('ERR_SERVER', `Training was ended by ${killedBy}. Save again to start it anew.`));
      });
    });
}
