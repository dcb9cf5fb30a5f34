import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { root } from './files.mjs';

export const cli = path.join(root, 'dist/src/cli/main.js');

/** Runs a program to its end. Returns `{ status, stdout, stderr }`. */
export function run(program, args, { input = '', cwd = root, env = {} } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    input,
    cwd,
    env: { ...process.env, ...env },
    timeout: 55_000,
    maxBuffer: 256 * 1024 * 1024,
  });
  // A program may rightly end before it has read its input.
  if (error && error.code !== 'EPIPE') throw error;
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** Runs `repartee <args>`. `input` is text or a Buffer. Returns `{ status, stdout, stderr }`. */
export function runCli(args, options) {
  return run(process.execPath, [cli, ...args], options);
}

/** The values in output that has one JSON value a line. */
export function jsonLines(output) {
  return output
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}
