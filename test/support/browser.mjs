import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser'];
const ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.CHROMIUM || onPath.find((path) => existsSync(path));

export const hasBrowser = executablePath !== undefined;

if (!hasBrowser) {
  const advice = 'Chromium was not found. Put it on the PATH, or its path in CHROMIUM.';
  if (process.env.CI) throw new Error(advice);
  process.stderr.write(`Skipping the browser tests. ${advice}\n`);
}

export function launchBrowser() {
  return chromium.launch({ executablePath, args: ARGS });
}
