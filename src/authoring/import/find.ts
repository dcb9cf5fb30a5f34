import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { cannotRead, readText, whyUnreadable } from '../../conversation/files/decode.js';
import { readDocument } from '../../conversation/files/document.js';
import { pathFrom } from '../../conversation/files/gather.js';
import { DIALOGFLOW } from '../../conversation/files/signatures.js';
import type { Problem } from '../../errors.js';
import { Part } from './part.js';

export const YAML = /\.ya?ml$/i;
export const JSON_FILE = /\.jsonc?$/i;
export const MARKDOWN = /\.md$/i;
const TABLE = /\.(csv|tsv|xlsx?|ods)$/i;
const SKIPPED = /^(\.|~\$|(node_modules|__MACOSX|__pycache__|venv|site-packages)$|(credentials|endpoints)\.ya?ml$)/;
const DOMAIN = /^domain(\.ya?ml)?$/;
const PROJECT_ENTRY = /^(data|tests?|(config|nlu|rules|stories|responses|forms|slots)\.ya?ml)$/;
const RASA_MARKDOWN = /^(## *(intent|synonym|regex|lookup):|\* *\S.*\n[ \t]+- )/m;

/** The files to read for a path: of a project, only what it was trained and tested on. */
export function filesOf(given: string, problems: Problem[]): string[] {
  if (!existsSync(given) || !statSync(given).isDirectory()) {
    return (path.basename(given) === 'conf.json' && corporaOf(given, problems)) || [given];
  }
  const all = walk(given, problems);
  const topOf = (file: string): string => path.relative(given, file).split(path.sep)[0] ?? '';
  const tops = new Set(all.map(topOf));
  if (tops.has('agent.json') && (tops.has('intents') || tops.has('flows'))) {
    problems.push({ file: given, message: `this folder is ${DIALOGFLOW}.` });
    return [];
  }
  const corpora = tops.has('conf.json') && corporaOf(path.join(given, 'conf.json'), problems);
  if (corpora) return corpora;

  const holds = (file: string, pattern: RegExp): boolean => pattern.test(readText(file, []) ?? '');
  // A domain under another name counts only where there is none under the usual one.
  const domain = [...tops].some((name) => DOMAIN.test(name)) ? DOMAIN : /^domain/;
  const isProject = [...tops].some((name) => name === 'data' || domain.test(name));
  const homes = all.filter((file) => /^domain\.ya?ml$/.test(path.basename(file))).map((file) => path.dirname(file));
  // A repository often keeps its one project in a subfolder.
  const [home] = homes.filter((folder) => topOf(folder) !== '' && existsSync(path.join(folder, 'data')));
  if (home && homes.length === 1 && !homes.map(topOf).some((name) => domain.test(name))) return filesOf(home, problems);
  const rasa = all
    .filter((file) => !isProject || PROJECT_ENTRY.test(topOf(file)) || domain.test(topOf(file)))
    .filter(
      (file) =>
        YAML.test(file) ||
        (MARKDOWN.test(file) && holds(file, RASA_MARKDOWN)) ||
        (JSON_FILE.test(file) && holds(file, /"rasa_nlu_data"/)),
    );
  if (rasa.some((file) => !YAML.test(file) || holds(file, /^(nlu|intents|responses|stories|rules) *:/m))) return rasa;
  const unlisted = all.filter((file) => JSON_FILE.test(file) && holds(file, /"utterances"\s*:/));
  return [unlisted, all.filter((file) => TABLE.test(file))].find((files) => files.length > 0) ?? rasa;
}

function walk(folder: string, problems: Problem[]): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !SKIPPED.test(name))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const file = path.join(folder, entry.name);
        // A link is followed only to a project's own folders, so that none can lead in a circle.
        const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && /^(data|domain)$/.test(entry.name));
        return isFolder ? walk(file, problems) : file;
      });
  } catch (error) {
    problems.push(cannotRead(folder, whyUnreadable(error)));
    return [];
  }
}

/** The corpus files that the conf.json of an NLP.js project names, if it names any. */
function corporaOf(file: string, problems: Problem[]): string[] | undefined {
  const source = readDocument(file, []);
  const entries = source ? new Part(source).to('settings').to('nlp').to('corpora').items : [];
  if (entries.length === 0) return undefined;
  return entries.flatMap(({ text, place }) => {
    if (text && !/^https?:/.test(text)) return pathFrom(path.dirname(file), text);
    problems.push({ ...place, message: 'this corpus is not a local file, and is left out. Save it as one.' });
    return [];
  });
}
