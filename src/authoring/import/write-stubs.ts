import type { Draft } from './draft.js';

const HEAD = `// The actions that are still to be written. Replace each todo(...) with a function of your own:
//   async ({ vars, say }) => { vars.total = await lookUp(vars.account); }
// A stub says nothing and changes nothing, and \`repartee check\` lists those that are left.
const todo = (what) => Object.assign(() => {}, { todo: what });
`;

/** A module with a stub for each action that the bot names. */
export function writeStubs({ stubs }: Draft): string | undefined {
  if (stubs.size === 0) return undefined;
  const written = [...stubs].map(([name, { about }], index) => {
    const comment = [...about].flatMap((text) => text.split(/[\n\r\u2028\u2029]+/)).map((line) => `// ${line}\n`);
    const stub = `todo(${JSON.stringify(`Port the Rasa action ${name}`)})`;
    // No reserved word has an underscore in it.
    if (/^[a-z]\w*_\w*$/i.test(name)) return `${comment.join('')}export const ${name} = ${stub};\n`;
    const local = `action${index + 1}`;
    return `${comment.join('')}const ${local} = ${stub};\nexport { ${local} as ${JSON.stringify(name)} };\n`;
  });
  return [HEAD, ...written].join('\n');
}
