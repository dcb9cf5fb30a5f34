import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';

export const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

if (!hasRedis) {
  if (process.env.CI) throw new Error('redis-server is not installed, and CI may not skip its tests. See .ci/run.');
  console.warn('Skipping the Redis tests: redis-server is not installed.');
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

function launch(port, folder, settings) {
  const base = ['--port', port, '--bind', '127.0.0.1', '--dir', folder, '--save', '', '--appendonly', 'yes'];
  // A sentinel needs a file to keep its state in.
  const file = settings.includes('--sentinel') ? [path.join(folder, 'sentinel.conf')] : [];
  if (file[0]) writeFileSync(file[0], '');
  const child = spawn('redis-server', [...file, ...base, ...settings].map(String), {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  child.once('exit', () => process.off('exit', kill));
  return new Promise((resolve, reject) => {
    let log = '';
    child.stdout.on(
      'data',
      (text) => /ready to accept connections|sentinel id is/i.test((log += text)) && resolve(child),
    );
    child.once('error', reject).once('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
  });
}

/**
 * A Redis of the caller's own, on a free loopback port. `stop()` ends it and deletes its data. `restart()` starts it
 * again on the same port: with its data if it was running, and empty after `stop()`. `signal()` can suspend it.
 */
export async function startRedis(settings = []) {
  const port = await freePort();
  let child, folder;
  async function end() {
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill('SIGCONT');
    child.kill('SIGTERM');
    await once(child, 'exit');
  }
  async function restart() {
    await end();
    folder ??= mkdtempSync(path.join(tmpdir(), 'repartee-redis-'));
    child = await launch(port, folder, settings);
  }
  async function stop() {
    await end();
    if (folder) rmSync(folder, { recursive: true, force: true });
    folder = undefined;
  }
  await restart();
  return { port, url: `redis://127.0.0.1:${port}`, stop, restart, signal: (name) => child.kill(name) };
}
