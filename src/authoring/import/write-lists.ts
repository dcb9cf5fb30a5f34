/** A few lists of this size still leave room in a YAML file. */
const LONG = 250_000;

/** Moves each long list of values to a file whose name starts with `prefix`, and gives the files' texts by name. */
export function writeLists(entities: Map<string, unknown>, prefix: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const [name, values] of entities) {
    if (!(values instanceof Map)) continue;
    const text = `${JSON.stringify(Object.fromEntries(values), null, 1)}\n`;
    if (text.length < LONG) continue;
    const file = `${prefix}.${files.size + 1}-${name.replace(/\W/g, '_').slice(0, 40)}.json`;
    files.set(file, text);
    entities.set(name, file);
  }
  return files;
}
