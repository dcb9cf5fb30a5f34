import type { Draft } from './draft.js';

const HEAD = `// The actions that are still to be written. Replace each todo(...) with a function of your own:
//   async ({ vars, say }) => { vars.total = await lookUp(vars.account); }
// A stub says nothing and changes nothing, and \`repartee check\` lists those that are left.
const todo = (what) => Object.assign(() => {}, { todo: what });
`;

/** A module with a stub for each action that the bot names. */
export function writeStubs({ stubs, jumps }: Draft): string | undefined {
  if (stubs.size + jumps.size === 0) return undefined;
  const actions = [
    ...[...stubs].map(([name, { about }]) => ({
      name,
      about: [...about],
      code: `todo(${JSON.stringify(`Port the Rasa action ${name}`)})`,
    })),
    ...[...jumps].map(([name, chain]) => ({
      name,
      about: ['No stub: it ends one branch of a story.'],
      code: `() => ${JSON.stringify(chain)}`,
    })),
  ];
  const written = actions.map(({ name, about, code }, index) => {
    const comment = about
      .flatMap((text) => text.split(/[\n\r\u2028\u2029]+/))
      .map((line) => `// ${line}\n`)
      .join('');
    // No reserved word has an underscore in it.
    if (/^[a-z]\w*_\w*$/i.test(name)) return `${comment}export const ${name} = ${code};\n`;
    const local = `action${index + 1}`;
    return `${comment}const ${local} = ${code};\nexport { ${local} as ${JSON.stringify(name)} };\n`;
  });
  return [...(stubs.size > 0 ? [HEAD] : []), ...written].join('\n');
}
