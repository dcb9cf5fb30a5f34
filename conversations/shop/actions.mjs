// A real shop would call its order system here. This one keeps each user's orders in their session.
const TIN_PRICE = 6;
const COUNTS = { one: 1, two: 2, three: 3, four: 4, five: 5 };
const SAMPLE_ORDERS = { 1001: 'on its way', 1002: 'being packed', 1003: 'delivered' };

const ordersOf = (vars) => ({ ...SAMPLE_ORDERS, ...vars.orders });

function setStatus(vars, status) {
  vars.status = status;
  vars.orders = { ...vars.orders, [vars.order]: status };
}

export function lookUpOrder({ vars }) {
  vars.status = ordersOf(vars)[vars.order] ?? null;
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
  vars.order = String(Math.max(...Object.keys(ordersOf(vars)).map(Number)) + 1);
  setStatus(vars, 'being packed');
  delete vars.basket;
  delete vars.summary;
}
