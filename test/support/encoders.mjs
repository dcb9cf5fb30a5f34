import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const responses = [
  { name: 'hours', examples: ['when do you open', 'what time do you close', 'what are your opening hours'] },
  { name: 'order', examples: ['where is my order', 'track my parcel', 'has my package been sent'] },
  { name: 'thanks', examples: ['thank you', 'thanks a lot', 'much appreciated'] },
];

export const send = (response, status, body) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));

async function listen(handle) {
  const server = createServer(handle);
  const start = (port) => once(server.listen(port, '127.0.0.1'), 'listening');
  const stop = () => new Promise((done) => server.close(done).closeAllConnections());
  await start(0);
  onTestFinished(stop);
  const { port } = server.address();
  return { origin: `http://127.0.0.1:${port}`, stop, start: () => start(port) };
}

function wordVector(text, size) {
  const vector = Array(size).fill(0);
  for (const word of text.split(' ')) {
    createHash('shake256', { outputLength: size })
      .update(word)
      .digest()
      .forEach((byte, at) => (vector[at] += byte / 128 - 1));
  }
  return vector;
}

/** OpenAI's `POST /v1/embeddings`. `before(request, response)` may wait, or answer in its place. */
export async function startEmbeddings() {
  const mock = { texts: [], requests: [], size: 64, before: () => undefined };
  const server = await listen(async (request, response) => {
    const body = await json(request);
    mock.requests.push({ ...body, authorization: request.headers.authorization });
    await mock.before(request, response);
    if (response.writableEnded) return;
    if (request.method !== 'POST' || request.url !== '/v1/embeddings') return response.writeHead(404).end('not found');
    if (body.input.includes('')) return send(response, 400, { error: { message: 'input cannot be an empty string' } });
    mock.texts.push(...body.input);
    const data = body.input.map((text, index) => ({
      object: 'embedding',
      index,
      embedding: wordVector(text, mock.size),
    }));
    // Only `index` says which text a vector is for.
    send(response, 200, { object: 'list', model: body.model, data: data.reverse() });
  });
  return Object.assign(mock, server, { url: `${server.origin}/v1` });
}

/** The hub with one model, `acme/mini`. As on the real one, weights come from another host. */
export async function startHub(files) {
  const commit = 'c0ffee'.padEnd(40, '0');
  const mock = { requests: [], sendWeights: (response, bytes) => response.end(bytes) };
  const note = ({ url, headers }) => mock.requests.push({ url, authorization: headers.authorization });
  const storage = await listen((request, response) => {
    note(request);
    mock.sendWeights(response, files[request.url.slice(1)]);
  });
  const siblings = Object.entries(files).map(([rfilename, bytes]) => ({
    rfilename,
    size: bytes.length,
    ...(rfilename.endsWith('.onnx') && { lfs: { sha256: createHash('sha256').update(bytes).digest('hex') } }),
  }));
  const server = await listen((request, response) => {
    note(request);
    if (/^\/api\/models\/acme\/mini\/revision\/(main|v2)\?blobs=true$/.test(request.url)) {
      return send(response, 200, { id: 'acme/mini', sha: commit, siblings });
    }
    const [, name] = request.url.split(`/acme/mini/resolve/${commit}/`);
    if (!files[name]) return send(response, 401, { error: 'Invalid username or password.' });
    if (name.endsWith('.onnx')) response.writeHead(302, { location: `${storage.origin}/${name}` }).end();
    else response.end(files[name]);
  });
  return Object.assign(mock, server);
}
