import { createHash } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { SetupError, type ClassifierHost } from 'repartee/plugin';
import { chooseWeights, CONFIGS } from './folder.js';
import type { HubSettings } from './options.js';
import { bearer, isMap, reasonOf } from './source.js';

interface HubFile {
  readonly name: string;
  readonly size: number | undefined;
  readonly sha256: unknown;
}

type Get = (path: string) => Promise<Response>;

const DRAFT = '.draft-';
const DAY = 24 * 60 * 60 * 1000;

function folderOf({ name, revision, file }: HubSettings): string {
  const { HF_HOME, XDG_CACHE_HOME } = process.env;
  const home = HF_HOME || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'huggingface');
  return join(home, 'repartee', `${name}@${revision}${file ? `@${file}` : ''}`.replace(/[^\w.@-]/g, '--'));
}

/** The folder that holds a model from the hub. Once it is there, the hub is never asked again. */
export async function fetchModel(settings: HubSettings, host: ClassifierHost): Promise<string> {
  const folder = folderOf(settings);
  if (existsSync(folder)) return folder;
  if (/^(1|on|yes|true)$/i.test(process.env.HF_HUB_OFFLINE ?? '')) {
    throw new SetupError(`${settings.name} is not in ${dirname(folder)}, and HF_HUB_OFFLINE forbids fetching it.`);
  }
  const endpoint = (process.env.HF_ENDPOINT || 'https://huggingface.co').replace(/\/+$/, '');
  const patience = Math.min(host.limits.setupTime / 2, 2 ** 31 - 1);
  const stalled = new AbortController();
  const timer = setTimeout(() => stalled.abort(new Error(`nothing came for ${patience} ms`)), patience);
  let fraction = 0;
  const advance = (by: number): void => {
    fraction += by;
    timer.refresh();
    host.progress(Math.min(fraction, 0.99), `Downloading ${settings.name}`);
  };
  const get: Get = async (path) => {
    advance(0);
    // `fetch` drops the token when a redirect leads to another host, as it does for large files.
    const response = await fetch(endpoint + path, { headers: bearer('HF_TOKEN'), signal: stalled.signal });
    if (response.ok) return response;
    await response.body?.cancel();
    if (![401, 403, 404].includes(response.status)) throw new Error(`it answered ${response.status}`);
    throw new SetupError(
      `The hub answered ${response.status} for ${settings.name}@${settings.revision}. Check the name. ` +
        'A private or gated model needs HF_TOKEN, and the path of a folder starts with "./".',
    );
  };
  try {
    const { commit, files } = await listFiles(settings, get);
    const total = files.reduce((sum, { size = 0 }) => sum + size, 0) || Infinity;
    await fillAtomically(folder, async (draft) => {
      for (const file of files) {
        const response = await get(`/${settings.name}/resolve/${encodeURIComponent(commit)}/${file.name}`);
        await save(response, file, draft, (bytes) => advance(bytes / total));
      }
    });
    return folder;
  } catch (cause) {
    if (cause instanceof SetupError) throw cause;
    throw new Error(`${settings.name} could not be fetched from the hub: ${reasonOf(cause)}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}

/** The files to fetch, and the commit to take them all from. */
async function listFiles({ name, revision, file }: HubSettings, get: Get) {
  const response = await get(`/api/models/${name}/revision/${encodeURIComponent(revision)}?blobs=true`);
  const info: unknown = await response.json();
  if (!isMap(info) || !Array.isArray(info.siblings)) throw new Error('its answer lists no files');
  const all = info.siblings.filter(isMap).map(({ rfilename, size, lfs }): HubFile => ({
    name: String(rfilename),
    size: typeof size === 'number' ? size : undefined,
    sha256: isMap(lfs) ? lfs.sha256 : undefined,
  }));
  const names = all.map((one) => one.name);
  const wanted = [...CONFIGS, ...chooseWeights(names, file, `The hub's ${name}`)];
  const commit = typeof info.sha === 'string' ? info.sha : revision;
  return { commit, files: all.filter((one) => wanted.includes(one.name)) };
}

async function save({ body }: Response, file: HubFile, folder: string, count: (bytes: number) => void): Promise<void> {
  const path = join(folder, file.name);
  const hash = createHash('sha256');
  let size = 0;
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      hash.update(chunk);
      size += chunk.length;
      count(chunk.length);
      yield chunk;
    }
  }
  await mkdir(dirname(path), { recursive: true });
  await pipeline(chunks, createWriteStream(path));
  if (size !== (file.size ?? size) || (file.sha256 && file.sha256 !== hash.digest('hex'))) {
    throw new Error(`${file.name} arrived damaged`);
  }
}

/** The folder appears whole or not at all. */
async function fillAtomically(folder: string, fill: (draft: string) => Promise<void>): Promise<void> {
  const parent = dirname(folder);
  const remove = (path: string) => rm(path, { recursive: true, force: true });
  await mkdir(parent, { recursive: true });
  // A process that was killed leaves its draft behind.
  for (const name of (await readdir(parent)).filter((one) => one.startsWith(DRAFT))) {
    const found = await stat(join(parent, name)).catch(() => undefined);
    if (found && Date.now() - found.mtimeMs > DAY) await remove(join(parent, name));
  }
  const draft = await mkdtemp(join(parent, DRAFT));
  try {
    // Inside the draft, which only its owner may read.
    await fill(join(draft, 'model'));
    await rename(join(draft, 'model'), folder);
  } catch (error) {
    // Another process may have been quicker.
    if (!existsSync(folder)) throw error;
  } finally {
    await remove(draft);
  }
}
