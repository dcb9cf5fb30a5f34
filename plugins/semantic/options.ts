import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { SetupError } from 'repartee/plugin';

export type Options = Readonly<Record<string, unknown>>;

const POOLINGS = ['mean', 'cls', 'last'] as const;
export type Pooling = (typeof POOLINGS)[number];

export interface OnnxSettings {
  readonly file: string | undefined;
  readonly pooling: Pooling | undefined;
}
export interface FolderSettings extends OnnxSettings {
  readonly kind: 'folder';
  readonly folder: string;
}
export interface HubSettings extends OnnxSettings {
  readonly kind: 'hub';
  readonly name: string;
  readonly revision: string;
}
export interface ServerSettings {
  readonly kind: 'server';
  readonly model: string;
  readonly url: URL;
  readonly keyEnv: string | undefined;
}
export type Settings = (FolderSettings | HubSettings | ServerSettings) & { readonly prefix: string };

const KEYS = ['model', 'url', 'keyEnv', 'prefix', 'pooling', 'file'];
const HUB_NAME = /^(?<name>(?<owner>\w[\w.-]*)\/\w[\w.-]*)(?:@(?<revision>\w[\w./-]*))?$/;
const KEY_ADVICE = 'Keep the key in an environment variable, and give its name, as in keyEnv: EMBEDDINGS_KEY.';

/** No error here quotes `url` or `keyEnv`, where a key may have been pasted. */
export function readOptions(options: Options, base: string): Settings {
  const { model, url, keyEnv, prefix = '', pooling, file } = textsOf(options);
  if (!model) {
    throw new SetupError(
      'semantic needs a "model": a folder such as ./models/minilm, a hub name such as Xenova/all-MiniLM-L6-v2, ' +
        'or with "url" the name that the server has for it.',
    );
  }
  if (url !== undefined) {
    if ((pooling ?? file) !== undefined) throw new SetupError('"pooling" and "file" do not go with "url".');
    if (keyEnv !== undefined && !/^[A-Z_][A-Z\d_]*$/.test(keyEnv)) {
      throw new SetupError(`"keyEnv" must be a name in capitals. ${KEY_ADVICE}`);
    }
    return { kind: 'server', model, url: endpointOf(url), keyEnv, prefix };
  }
  if (keyEnv !== undefined) throw new SetupError('"keyEnv" goes with "url". The token for the hub is HF_TOKEN.');
  if (/^https?:/i.test(model))
    throw new SetupError('"model" is a folder or a name. A server\'s address goes in "url".');
  const onnx = { file, prefix, pooling: POOLINGS.find((known) => known === pooling) };
  if (onnx.pooling !== pooling) throw new SetupError(`"pooling" must be one of ${POOLINGS.join(', ')}.`);
  const { name, owner = '', revision = 'main' } = HUB_NAME.exec(model)?.groups ?? {};
  // Beside a folder `models`, "models/minilm" is a path even when it is misspelt.
  if (name && !existsSync(resolve(base, owner))) return { kind: 'hub', name, revision, ...onnx };
  return { kind: 'folder', folder: resolve(base, model), ...onnx };
}

function textsOf(options: Options): Partial<Record<string, string>> {
  for (const [key, value] of Object.entries(options)) {
    if (!KEYS.includes(key)) {
      const advice = /key|token|secret/i.test(key) ? KEY_ADVICE : `Use ${KEYS.join(', ')}.`;
      throw new SetupError(`semantic has no option ${JSON.stringify(key)}. ${advice}`);
    }
    if (value !== undefined && typeof value !== 'string') throw new SetupError(`semantic needs a text for "${key}".`);
  }
  return options as Partial<Record<string, string>>;
}

function endpointOf(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new SetupError('"url" must start with http:// or https://, as in http://127.0.0.1:11434/v1.');
  }
  if (url.username || url.password) throw new SetupError(`"url" may not hold a password. ${KEY_ADVICE}`);
  url.pathname = url.pathname.replace(/(\/embeddings)?\/*$/, '/embeddings');
  return url;
}
