import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { tempFolder } from './files.mjs';

const env = { ...process.env, PATH: `${process.env.PATH}${path.delimiter}/usr/sbin` };

/** Whether a program is installed. CI may not do without it. */
export function hasProgram(name) {
  if (!spawnSync(name, ['-version'], { env }).error) return true;
  if (process.env.CI) throw new Error(`${name} is not installed, and CI may not skip its tests. See .ci/run.`);
  console.warn(`Skipping the tests that need ${name}: it is not installed.`);
  return false;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs a `server` block on a free loopback port until the test ends, and gives the port. */
export async function startNginx(block) {
  const port = await freePort();
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  const server = block.replace(/listen \d+/, `listen 127.0.0.1:${port}`);
  const folder = tempFolder({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
      http { access_log off; ${paths.join(' ')} ${server} }`,
  });
  const child = spawn('nginx', ['-p', folder, '-c', 'nginx.conf'], { env, stdio: ['ignore', 'ignore', 'inherit'] });
  const ended = once(child, 'exit');
  onTestFinished(() => (child.kill('SIGKILL'), ended));
  // It writes this file once it listens.
  await vi.waitUntil(() => existsSync(path.join(folder, 'nginx.pid')) || child.exitCode !== null, { timeout: 30_000 });
  if (child.exitCode !== null) throw new Error('nginx did not start.');
  return port;
}
