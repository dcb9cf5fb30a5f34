import type { Route } from '../session/pending.js';

export type { Address, Route } from '../session/pending.js';

const ROUTE = Symbol('route');

/** Marks a message's `clientArgs` with where it came from. No JSON that a caller sends can forge that. */
export const withRoute = <Client extends object>(client: Client, route: Route): Client =>
  Object.defineProperty({ ...client }, ROUTE, { value: route });

export const routeOf = (client: object): Route | undefined => (client as { [ROUTE]?: Route })[ROUTE];
