// Bundles the pages' files into one JSON file, which the server requires and so a bundler can include.
import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';

const ENTRY = /^(chat|playground|widget|inbox)\.ts$|\.(css|svg)$/;

const at = (...names) => path.join(import.meta.dirname, '..', ...names);

const { outputFiles } = buildSync({
  entryPoints: readdirSync(at('web')).flatMap((name) => (ENTRY.test(name) ? [at('web', name)] : [])),
  loader: { '.svg': 'copy' },
  bundle: true,
  minify: true,
  target: 'es2022',
  charset: 'utf8',
  outdir: at('dist/web'),
  write: false,
});
const assets = Object.fromEntries(outputFiles.map((file) => [path.basename(file.path), file.text]));
writeFileSync(at('dist/src/server/playground/assets.json'), JSON.stringify(assets));
