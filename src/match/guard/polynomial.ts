/** Coefficients, lowest power first, of a polynomial in the message's length plus one. */
export type Polynomial = readonly number[];

export const ONE: Polynomial = [1];
export const LENGTH: Polynomial = [0, 1];
export const UNBOUNDED: Polynomial = [Infinity];
export const HIGHEST_DEGREE = 24;

export function plus(a: Polynomial, b: Polynomial): Polynomial {
  return (a.length > b.length ? a : b).map((_, power) => (a[power] ?? 0) + (b[power] ?? 0));
}

export function larger(a: Polynomial, b: Polynomial): Polynomial {
  return (a.length > b.length ? a : b).map((_, power) => Math.max(a[power] ?? 0, b[power] ?? 0));
}

export function times(a: Polynomial, b: Polynomial): Polynomial {
  if (a.length + b.length > HIGHEST_DEGREE || a.includes(Infinity) || b.includes(Infinity)) return UNBOUNDED;
  const product = new Array<number>(a.length + b.length - 1).fill(0);
  a.forEach((x, i) => {
    b.forEach((y, j) => (product[i + j] = (product[i + j] ?? 0) + x * y));
  });
  return product;
}

export function valueAt(polynomial: Polynomial, x: number): number {
  let value = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) value = value * x + (polynomial[power] ?? 0);
  return value;
}
