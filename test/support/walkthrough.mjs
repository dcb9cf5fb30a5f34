// What a page needs to walk a reader through a project: edits to a file, a server left running, and a web page.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { eventually, visit } from './chat.mjs';
import { hasBrowser, launchBrowser } from './browser.mjs';
import { exchanges, markOf, transcript } from './markdown.mjs';
import { run } from './cli.mjs';
import { startCli } from './server.mjs';

/** What the pages show. The test takes a free port. */
const DEFAULT_URL = 'http://127.0.0.1:3000';

export function editFile(block, cwd, place) {
  const file = path.join(cwd, markOf(block, 'edit'));
  const lines = readFileSync(file, 'utf8').split(/(?<=\n)/);
  const [under, replaced] = [markOf(block, 'under'), markOf(block, 'replace')];
  const at = lines.findLastIndex((line) => line.includes(under ?? replaced ?? ''));
  expect(at, `${place} edits a line that is not there`).not.toBe(-1);
  lines[at] = replaced ? block.text : lines[at] + block.text;
  writeFileSync(file, lines.join(''));
}

/** Gives the server's address. */
export async function startServer(block, cwd, place) {
  const [{ typed, printed }] = exchanges(block.text, '$');
  const words = run('bash', ['-c', `printf '%s\\n' ${typed}`], { cwd })
    .stdout.trimEnd()
    .split('\n');
  const server = await startCli([...words.slice(words.indexOf('repartee') + 1), '--port', '0'], { cwd });
  onTestFinished(() => server.stop());
  await expect
    .poll(() => server.output.stdout.replaceAll(server.url, DEFAULT_URL), { timeout: 15_000, message: place })
    .toBe(printed);
  return server.url;
}

export async function chatInWidget(block, cwd, serverUrl) {
  if (!hasBrowser) return;
  const file = path.join(cwd, block.marks[0]);
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll(DEFAULT_URL, serverUrl));
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { page, click, type, lines, complaints } = await visit(await browser.newContext(), pathToFileURL(file).href);
  await click('Open chat');
  const bubbles = [];
  for (const { typed, printed } of transcript(block.text)) {
    if (typed !== undefined) {
      await type(typed);
      bubbles.push(typed);
    }
    bubbles.push(...printed.match(/^[^[\n].*/gm));
    await lines().toEqual(bubbles);
    for (const [, name] of printed.matchAll(/\[(.+?)\]/g)) {
      await eventually(() => page.getByRole('button', { name, exact: true }).last().isVisible()).toBe(true);
    }
  }
  expect(complaints).toEqual([]);
}
