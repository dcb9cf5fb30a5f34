import {
  defineClassifier,
  learnWithEncoder,
  SetupError,
  type Classifier,
  type ClassifierHost,
  type Intent,
} from 'repartee/plugin';
import { readFolder } from './folder.js';
import { fetchModel } from './hub.js';
import { openLocal } from './local.js';
import { readOptions, type Options, type Settings } from './options.js';
import { findRuntime } from './runtime.js';
import { openServer } from './server.js';
import { SharedEncoder, type OpenSource } from './shared-encoder.js';
import { reasonOf } from './source.js';

/** A bot gives each of its lists the same options object. */
const encoders = new WeakMap<Options, SharedEncoder>();

/** Learns from `examples` with a sentence encoder, so a message need not share their words. */
export const semantic = defineClassifier({
  name: 'semantic',
  threshold: 0.5,
  create(intents, options, host) {
    let shared = encoders.get(options);
    if (!shared) {
      const settings = readOptions(options, host.folder);
      encoders.set(options, (shared = new SharedEncoder(sourceOf(settings, host.folder), settings.prefix)));
    }
    if (intents.every(({ examples }) => examples.length === 0)) return { classify: () => [] };
    return learn(intents, host, shared);
  },
});

/** Refuses now what can be refused without a download or a request, which is all that `check` does. */
function sourceOf(settings: Settings, botFolder: string): OpenSource {
  if (settings.kind === 'server') return (host) => openServer(settings, host.limits);
  const runtime = findRuntime(botFolder);
  if (settings.kind === 'hub') {
    return async (host) => openLocal(readFolder(await fetchModel(settings, host), settings), runtime);
  }
  const folder = readFolder(settings.folder, settings);
  return () => openLocal(folder, runtime);
}

/** If the server or the hub is away, the bot loads all the same, and a later message tries again. */
async function learn(intents: readonly Intent[], host: ClassifierHost, shared: SharedEncoder): Promise<Classifier> {
  const close = shared.hold();
  let learnt: Classifier | undefined;
  let trying = false;

  async function attempt(): Promise<Classifier> {
    if (trying) throw new Error('it is still learning the examples');
    trying = true;
    try {
      learnt = await learnWithEncoder(intents, host, await shared.encoderFor(host));
      shared.failed = false;
      return learnt;
    } catch (error) {
      shared.failed = true;
      throw error;
    } finally {
      trying = false;
      host.progress(1);
    }
  }

  try {
    if (!shared.failed) await attempt();
  } catch (error) {
    if (error instanceof SetupError) {
      shared.failed = false;
      close();
      throw error;
    }
    host.warn(`it is passed over until it can learn the examples. ${reasonOf(error)}`);
  }
  return { classify: async (text, context) => (learnt ?? (await attempt())).classify(text, context), close };
}
