import { fastProducts } from '../rows.js';
import { dot } from './vectors.js';

/** The vector's product with each row. The rows must never change, and the next call may overwrite the result. */
export function productsOf(vector: Float32Array, rows: Float32Array): Float32Array {
  const size = vector.length;
  return (
    fastProducts(vector, rows) ?? new Float32Array(rows.length / size).map((_, row) => dot(vector, rows, row * size))
  );
}

/** The greatest of those products, or 0. */
export function nearest(vector: Float32Array, rows: Float32Array): number {
  const products = productsOf(vector, rows);
  let best = 0;
  for (let row = 0; row < products.length; row++) best = Math.max(best, products[row]!);
  return best;
}
