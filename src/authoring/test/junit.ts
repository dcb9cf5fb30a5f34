import { formatPlace } from '../../errors.js';
import { describeFailure, totalsOf } from './report.js';
import type { FileResult, TestResult } from './run.js';

// XML 1.0 cannot hold most of these, not even as references.
const FORBIDDEN = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

const escape = (text: string): string =>
  text
    .replace(FORBIDDEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/[&<>\r]/g, reference);

function element(tag: string, attributes: Record<string, string | number | undefined>, content = ''): string {
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escape(String(value)).replace(/["\t\n]/g, reference)}"`,
  );
  return `<${tag}${pairs.join('')}>${content}</${tag}>`;
}

const lines = (elements: readonly string[]): string => ['', ...elements, ''].join('\n');

function counts(files: readonly FileResult[]): Record<string, number | string> {
  const { passed, failed, errors } = totalsOf(files);
  const time = files.flatMap(({ tests }) => tests).reduce((sum, { seconds }) => sum + seconds, 0);
  return { tests: passed + failed + errors, failures: failed, errors, time: time.toFixed(3) };
}

function testCase({ name, place: { file, line }, seconds, failure }: TestResult): string {
  const message = `Not as expected: ${failure?.differences.map(({ key }) => key).join(', ')}`;
  const details = failure && escape([formatPlace(failure.place), ...describeFailure(failure)].join('\n'));
  const content = details && element('failure', { message }, details);
  return element('testcase', { name, classname: file, file, line, time: seconds.toFixed(3) }, content);
}

function testSuite(result: FileResult): string {
  const { file, tests, error } = result;
  const cases = tests.map(testCase);
  if (error) {
    const content = element('error', { type: error.code, message: 'The file could not run.' }, escape(error.message));
    cases.push(element('testcase', { name: file, classname: file, file }, content));
  }
  return element('testsuite', { name: file, ...counts([result]) }, lines(cases));
}

export function toJunit(files: readonly FileResult[]): string {
  const suites = element('testsuites', { name: 'repartee', ...counts(files) }, lines(files.map(testSuite)));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${suites}\n`;
}
