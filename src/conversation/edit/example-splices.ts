import { NOT_FOUND } from '../../engine/host/contract.js';
import { formatPlace, type Place } from '../../errors.js';
import { isDocument } from '../files/document.js';
import { COLUMNS, type Example } from '../files/examples.js';
import { escapeMarkUp } from '../mark-up.js';
import { DocumentEditor } from './document.js';
import { addRow, removeRow } from './table.js';
import { EditRefusal, type Splice, type TextFile } from './text-file.js';
import { childOf, type Node } from './tree.js';

/** A message as an example is written. What looks like mark-up in it stays text. */
export function asExample(message: string): string {
  return escapeMarkUp(message);
}

function find(editor: DocumentEditor, place: Place, test: (node: Node) => boolean): Node {
  const node = editor.nodes.find(test);
  if (!node) throw new EditRefusal(`The layout at ${formatPlace(place)} cannot be edited safely. Edit it yourself.`);
  return node;
}

/** Adds to the `examples` of the response written at `place`. */
export function addToResponse(file: TextFile, place: Place, text: string): Splice[] {
  const [editor, at] = [new DocumentEditor(file), file.offsetOf(place)];
  const response = find(editor, place, ({ kind, start }) => kind === 'map' && start === at);
  return editor.addUnder(response, 'examples', text);
}

/** Adds a silent `commandNotFound` to the default list, which is written at `place`. */
export function addOffTopicResponse(file: TextFile, place: Place, text: string): Splice[] {
  const editor = new DocumentEditor(file);
  const top = find(editor, place, ({ kind }) => kind === 'map');
  return editor.addUnder(top, childOf(top, 'responseList') ? 'responseList' : 'responses', [
    ['name', NOT_FOUND],
    ['examples', [text]],
  ]);
}

/** Adds to a file of examples, after its example at `place`. */
export function addToExampleFile(file: TextFile, { text, intent, place }: Example): Splice[] {
  if (!isDocument(file.path)) return addRow(file, place, { text, intent });
  const [editor, at] = [new DocumentEditor(file), file.offsetOf(place)];
  const top = find(editor, place, () => true);
  if (top.kind === 'map') return editor.addUnder(top, intent, text);
  const neighbour = find(editor, place, (node) => node.start === at && top.children.includes(node));
  const keys = neighbour.children.map(({ key }) => key?.value ?? '');
  const spelt = (spellings: string[]): string =>
    spellings.flatMap((spelling) => keys.filter((key) => key.trim().toLowerCase() === spelling))[0] ?? '';
  const pairs = [[spelt(COLUMNS.text), text] as const, [spelt(COLUMNS.intent), intent] as const];
  pairs.sort(([a], [b]) => keys.indexOf(a) - keys.indexOf(b));
  return editor.append(top, pairs, neighbour);
}

export function removeExample(file: TextFile, place: Place, inTable: boolean): Splice[] {
  if (inTable) return removeRow(file, place);
  const [editor, at] = [new DocumentEditor(file), file.offsetOf(place)];
  return editor.remove(find(editor, place, ({ kind, start }) => kind !== 'list' && start === at));
}
