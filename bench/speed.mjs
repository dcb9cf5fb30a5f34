import { openData } from './data.mjs';
import { measureGuard } from './guard.mjs';
import { classifiers } from './speed/classifiers.mjs';
import { dev } from './speed/dev.mjs';
import { footprint } from './speed/footprint.mjs';
import { target, verdict } from './speed/measure.mjs';
import { phrases } from './speed/phrases.mjs';
import { rules } from './speed/rules.mjs';
import { scale } from './speed/scale.mjs';
import { semantic } from './speed/semantic.mjs';
import { printMachine, printTable } from './table.mjs';

const files = ['clinc150', 'banking77'].flatMap((set) => [`${set}/train`, `${set}/test`]);
const read = openData('bench', files);

async function guard() {
  const rows = (await measureGuard()).map(({ name, milliseconds }) => [name, target(milliseconds, { most: 100 })]);
  printTable('The longest hold on the event loop, in ms', [['Case', 'Repartee'], ...rows]);
}

const parts = { rules, phrases, classifiers, semantic, dev, footprint, scale, guard };
const chosen = process.argv.slice(3);
printMachine();
for (const [name, part] of Object.entries(parts)) if (chosen.length === 0 || chosen.includes(name)) await part(read);
verdict();
