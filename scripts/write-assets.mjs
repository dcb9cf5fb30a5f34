// Gathers the pages' files into one JSON file, which the server requires and so a bundler can include.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';

const at = (path) => new URL(`../${path}`, import.meta.url);
const filesIn = (folder, kind) =>
  readdirSync(at(folder))
    .filter((name) => kind.test(name))
    .map((name) => [name, readFileSync(at(`${folder}/${name}`), 'utf8')]);

const assets = Object.fromEntries([...filesIn('dist/web', /\.js$/), ...filesIn('web', /\.(css|svg)$/)]);
writeFileSync(at('dist/src/server/playground/assets.json'), JSON.stringify(assets));
