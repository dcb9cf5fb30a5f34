import { spawn } from 'node:child_process';
import { afterAll } from 'vitest';
import { cli } from './cli.mjs';
import { root } from './files.mjs';

const running = new Set();
afterAll(() => Promise.all([...running].map((stop) => stop('SIGKILL'))));

/**
 * Starts `repartee <args>` and waits for its URL. `output` is `{ stdout, stderr }` so far. `stop(signal)` resolves to
 * the exit status. What is still running when the test file ends is killed.
 */
export async function startCli(args, { cwd = root, env = {} } = {}) {
  const child = spawn(process.execPath, [cli, ...args], {
    cwd,
    env: { ...process.env, REPARTEE_TOKEN: undefined, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const closed = new Promise((resolve) => child.once('close', resolve));
  function stop(signal = 'SIGTERM') {
    running.delete(stop);
    child.kill(signal);
    return closed;
  }
  running.add(stop);
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /(http:\/\/\S+)\n/.exec(output.stdout);
      if (found) resolve(found[1]);
    });
    closed.then((status) => reject(new Error(`repartee ended with status ${status}:\n${output.stderr}`)));
  });
  return { url, process: child, stop, output };
}
