// Runs the examples in README.md and docs/, each page in a folder of its own. A block's info string says what it is:
//   yaml file=bot.yaml   writes the file (any language)
//   yaml edit=bot.yaml   adds to the file's end; with under=word or replace=word, at the last line that holds the word
//   js run, cjs run      runs; a `text output` block right after it is its stdout
//   console              `$ command` lines, each followed by its output; `...` skips any lines
//   chat bot.yaml        `> message` lines, each followed by the replies; options for `repartee chat` may follow the file
//   console keeps-running   one command that starts a server
//   widget index.html    a chat as above, with that server, in the page's widget. It needs Chromium.
// A page that names the folder ./models/minilm finds the test model there. Without one, only its links are checked.
import { chmodSync, cpSync, existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, run, runCli } from './support/cli.mjs';
import { root, tempProject, writeFiles } from './support/files.mjs';
import { anchors, exchanges, fencedBlocks, markOf, relativeLinks, transcript } from './support/markdown.mjs';
import { hasModel, modelFolder } from './support/model.mjs';
import { chatInWidget, editFile, startServer } from './support/walkthrough.mjs';

const pages = ['README.md', ...readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

const fileOf = (block) => markOf(block, 'file');
const tidy = (text) => text.replace(/[ \t]+$/gm, '').trimEnd();

function expectOutput(actual, expected, place) {
  const lines = tidy(expected).split('\n');
  const pattern = lines.map((line) => (line.trim() === '...' ? '(?:.*\\n)*' : `${line.replace(/\W/g, '\\$&')}\\n`));
  if (!new RegExp(`^${pattern.join('')}$`).test(`${tidy(actual)}\n`)) expect(tidy(actual), place).toBe(tidy(expected));
}

function runScript(block, next, cwd, place) {
  const file = fileOf(block) ?? `example-${block.line}.${block.language === 'cjs' ? 'cjs' : 'mjs'}`;
  writeFiles(cwd, { [file]: block.text });
  const { status, stdout, stderr } = run(process.execPath, [file], { cwd });
  expect(status, `${place}\n${stderr}`).toBe(0);
  if (next?.marks.includes('output')) expect(tidy(stdout), place).toBe(tidy(next.text));
}

function runConsole(block, cwd, place) {
  const env = { PATH: [path.join(cwd, 'node_modules/.bin'), process.env.PATH].join(path.delimiter) };
  for (const { typed, printed } of exchanges(block.text, '$')) {
    const { status, stdout } = run('bash', ['-c', `exec 2>&1\n${typed.replace(/^npx /, '')}`], { cwd, env });
    expectOutput(stdout, printed, `${place} $ ${typed}`);
    // Where the page shows no output, only the exit code can tell that the command worked.
    if (['', '...'].includes(printed.trim())) expect(status, `${place} $ ${typed}\n${stdout}`).toBe(0);
  }
}

function runChat(block, cwd, place) {
  const turns = transcript(block.text);
  const input = turns.map(({ typed }) => (typed === undefined ? '' : `${typed}\n`)).join('');
  const { status, stdout, stderr } = runCli(['chat', ...block.marks], { cwd, input });
  expect(status, `${place}\n${stderr}`).toBe(0);
  const replies = turns.map(({ printed }) => tidy(printed)).filter(Boolean);
  expect(tidy(stdout), place).toBe(replies.join('\n'));
}

function isUnusedBot(block, blocks) {
  const file = fileOf(block);
  if (!/\.ya?ml$/.test(file) || !/^responses:/m.test(block.text)) return false;
  const names = file.split('/');
  const mentions = (other) => names.some((name) => `${fileOf(other) ? '' : other.marks} ${other.text}`.includes(name));
  return !blocks.some((other) => other !== block && mentions(other));
}

function checkLinks(page, text) {
  for (const link of relativeLinks(text)) {
    const [file, anchor] = link.split('#');
    const target = file ? path.join(root, path.dirname(page), file) : path.join(root, page);
    expect.soft(existsSync(target), `${page} links to ${link}, which does not exist`).toBe(true);
    if (anchor && target.endsWith('.md') && existsSync(target)) {
      expect.soft(anchors(readFileSync(target, 'utf8')), `${page} links to ${link}`).toContain(anchor);
    }
  }
}

function projectWithCli() {
  const bin = 'node_modules/.bin/repartee';
  const cwd = tempProject({ [bin]: `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n` });
  chmodSync(path.join(cwd, bin), 0o755);
  return cwd;
}

describe('the examples run and the links resolve', () => {
  test.each(pages)('%s', { timeout: 180_000 }, async (page) => {
    const text = readFileSync(path.join(root, page), 'utf8');
    const blocks = fencedBlocks(text);
    const cwd = projectWithCli();
    checkLinks(page, text);
    if (blocks.some((block) => fileOf(block) && block.text.includes('./models/minilm'))) {
      if (!hasModel) return;
      cpSync(modelFolder, path.join(cwd, 'models/minilm'), { recursive: true });
    }
    let serverUrl;
    for (const [index, block] of blocks.entries()) {
      const place = `${page}:${block.line}`;
      const file = fileOf(block);
      if (file) writeFiles(cwd, { [file]: block.text });
      if (block.marks.includes('run')) runScript(block, blocks[index + 1], cwd, place);
      else if (block.marks.includes('output')) expect(blocks[index - 1]?.marks, place).toContain('run');
      else if (markOf(block, 'edit')) editFile(block, cwd, place);
      else if (block.marks.includes('keeps-running')) serverUrl = await startServer(block, cwd, place);
      else if (block.language === 'widget') await chatInWidget(block, cwd, serverUrl);
      else if (block.language === 'console') runConsole(block, cwd, place);
      else if (block.language === 'chat') runChat(block, cwd, place);
      else if (file && isUnusedBot(block, blocks)) {
        const { status, stderr } = runCli(['chat', file], { cwd });
        expect(status, `${place}\n${stderr}`).toBe(0);
      }
    }
  });
});
