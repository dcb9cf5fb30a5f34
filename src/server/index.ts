export { reparteePlugin, type PluginOptions } from './plugin.js';
export { createServer, type ServerOptions } from './server.js';
