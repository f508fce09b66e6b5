/**
 * Applies one matrix, given as its rows, along each axis of a tensor whose last axis varies fastest. That is the
 * product with their Kronecker product, without forming it.
 */
export function transform(tensor: ArrayLike<number>, matrices: readonly Float64Array[][]): Float64Array {
  return matrices.reduce(alongFirstAxis, new Float64Array(tensor));
}

/** Transforms the first axis and moves it to the end, so that one pass for each axis restores their order. */
function alongFirstAxis(tensor: Float64Array, rows: Float64Array[]): Float64Array {
  const length = rows[0].length;
  const rest = tensor.length / length;
  const result = new Float64Array(rest * rows.length);
  for (let j = 0; j < rest; j++) {
    for (let k = 0; k < rows.length; k++) {
      const row = rows[k];
      let sum = 0;
      for (let i = 0; i < length; i++) sum += row[i] * tensor[i * rest + j];
      result[j * rows.length + k] = sum;
    }
  }
  return result;
}
