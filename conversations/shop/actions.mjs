// Orders are looked up over HTTP, at SHOP_API or else in the sample site. What a user changes stays in their session,
// so that everyone who tries the shop finds the same sample orders.
import { startSite } from './site.mjs';

const TIN_PRICE = 6;
const COUNTS = { one: 1, two: 2, three: 3, four: 4, five: 5 };
const FIRST_NEW_ORDER = 1004;

let sample;
const api = async () => process.env.SHOP_API ?? `${(await (sample ??= startSite({ background: true }))).url}/api`;

async function fetchStatus(order, signal) {
  const response = await fetch(`${await api()}/orders/${encodeURIComponent(order)}`, { signal });
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(`The order API answered ${response.status}.`);
  return (await response.json()).status;
}

function setStatus(vars, status) {
  vars.status = status;
  vars.orders = { ...vars.orders, [vars.order]: status };
}

export async function lookUpOrder({ vars, signal }) {
  vars.status = vars.orders?.[vars.order] ?? (await fetchStatus(vars.order, signal));
}

export function cancelOrder({ vars }) {
  setStatus(vars, 'cancelled');
}

function summarise(vars) {
  const items = Object.entries(vars.basket);
  const total = items.reduce((sum, [, tins]) => sum + tins * TIN_PRICE, 0);
  vars.summary = total > 0 ? `${items.map(([name, tins]) => `${tins} × ${name}`).join(', ')} (£${total})` : null;
}

export function addToBasket({ captures, vars }) {
  const tea = captures.tea.toLowerCase();
  const count = COUNTS[captures.count?.toLowerCase()] ?? Number(captures.count || 1);
  vars.basket = { ...vars.basket, [tea]: (vars.basket?.[tea] ?? 0) + count };
  summarise(vars);
}

export function removeFromBasket({ captures, vars }) {
  vars.basket ??= {};
  delete vars.basket[captures.tea.toLowerCase()];
  summarise(vars);
}

export function placeOrder({ vars }) {
  vars.order = String(Math.max(FIRST_NEW_ORDER, ...Object.keys(vars.orders ?? {}).map((order) => Number(order) + 1)));
  setStatus(vars, 'being packed');
  delete vars.basket;
  delete vars.summary;
}
