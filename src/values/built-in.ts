import type { EntityFinder } from './entity.js';

interface TypeModule {
  readonly find: EntityFinder;
}

/** Loads a type's module at first use, so a bot pays only for the types that it has. */
function lazy(load: () => TypeModule): EntityFinder {
  let loaded: TypeModule | undefined;
  return (message, context) => (loaded ??= load()).find(message, context);
}

// Each path is written out, so that a bundler can follow it.
export const builtInTypes: ReadonlyMap<string, EntityFinder> = new Map([
  ['number', lazy(() => require('./number/find.js') as TypeModule)],
  ['ordinal', lazy(() => require('./number/ordinal.js') as TypeModule)],
  ['money', lazy(() => require('./number/money.js') as TypeModule)],
  ['boolean', lazy(() => require('./boolean/find.js') as TypeModule)],
  ['name', lazy(() => require('./name/find.js') as TypeModule)],
  ['phone', lazy(() => require('./phone.js') as TypeModule)],
  ['email', lazy(() => require('./email.js') as TypeModule)],
  ['url', lazy(() => require('./url.js') as TypeModule)],
  ['date', lazy(() => require('./date/find.js') as TypeModule)],
  ['time', lazy(() => require('./time/find.js') as TypeModule)],
  ['duration', lazy(() => require('./time/duration.js') as TypeModule)],
  ['datetime', lazy(() => require('./time/datetime.js') as TypeModule)],
]);
