import { createRequire } from 'node:module';
import type { EntityFinder } from './entity.js';

/** Loads a type's module at first use, so a bot pays only for the types that it has. */
function lazy(name: string): [string, EntityFinder] {
  let loaded: { find: EntityFinder } | undefined;
  const load = () => createRequire(__filename)(`./${name}.js`) as { find: EntityFinder };
  return [name, (message, context) => (loaded ??= load()).find(message, context)];
}

export const builtInTypes: ReadonlyMap<string, EntityFinder> = new Map(
  ['number', 'boolean', 'email', 'url', 'date', 'time'].map(lazy),
);
