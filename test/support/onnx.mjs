// A tiny ONNX model, written field by field. The numbers are those of onnx.proto.
const varint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)]);
const number = (field, value) => [field << 3, ...varint(value)];
function part(field, ...contents) {
  const bytes = contents.flatMap((content) => (typeof content === 'string' ? [...Buffer.from(content)] : content));
  return [(field << 3) | 2, ...varint(bytes.length), ...bytes];
}

const [FLOAT, INT64] = [1, 7];
const node = (type, inputs, outputs, ...rest) =>
  part(1, ...inputs.map((name) => part(1, name)), ...outputs.map((name) => part(2, name)), part(4, type), ...rest);
const toFloat = (input, output) =>
  node('Cast', [input], [output], part(5, part(1, 'to'), number(3, FLOAT), [0xa0, 1, 2]));
const dimension = (size) => part(1, typeof size === 'string' ? part(2, size) : number(1, size));
const value = (field, name, type, shape) =>
  part(field, part(1, name), part(2, part(1, number(1, type), part(2, ...shape.map(dimension)))));

/**
 * Its vector is a text's first three token ids in 8 bits, scaled by the largest id of the run, as a quantised encoder
 * scales its numbers. `texts` may fix how many texts a run takes.
 */
export function quantisedModel(texts = 'texts') {
  const constant = (name, size) => part(5, number(1, 1), number(2, INT64), number(7, size), part(8, name));
  const graph = part(
    7,
    toFloat('input_ids', 'ids'),
    node('DynamicQuantizeLinear', ['ids'], ['bytes', 'scale', 'zero']),
    toFloat('bytes', 'all'),
    node('Slice', ['all', 'zeroth', 'third', 'first'], ['sentence_embedding']),
    part(2, 'model'),
    ...[constant('zeroth', 0), constant('first', 1), constant('third', 3)],
    value(11, 'input_ids', INT64, [texts, 'tokens']),
    value(12, 'sentence_embedding', FLOAT, [texts, 3]),
  );
  return Buffer.from([...number(1, 8), ...graph, ...part(8, number(2, 13))]);
}
