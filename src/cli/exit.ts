export const exitCodes = { fine: 0, failure: 1, misuse: 2 } as const;

/** Ends the process once its output is written, even if a user's module still holds a timer or a socket. */
export async function exit(): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  process.exit();
}
