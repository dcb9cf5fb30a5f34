import { constants, gunzipSync } from 'node:zlib';

const [ZIP, OFFICE, GZIP] = ['504b0304', 'd0cf11e0', '1f8b'];
const AS_TABLE = 'Save it as .xlsx or as "CSV UTF-8"';

export const WORKBOOK = 'an Excel workbook (.xlsx), which is read only where a table is. Name a text file here';
export const DIALOGFLOW =
  "a Dialogflow agent, which is not read. Put its intents' training phrases and responses in a table of intent,question,answer";

/** A file's first bytes, a name that it holds, and what it then is. The first row that fits counts. */
const FORMATS: readonly (readonly [start: string, holds: RegExp, what: string])[] = [
  [ZIP, /xl\/workbook\.bin/, `a binary Excel workbook (.xlsb). ${AS_TABLE}`],
  [ZIP, /xl\/workbook\d*\.xml/, WORKBOOK],
  [ZIP, /opendocument\.spreadsheet/, `an OpenDocument spreadsheet (.ods). ${AS_TABLE}`],
  [ZIP, /Index\/Document\.iwa/, `from Apple's Numbers or Pages. ${AS_TABLE}`],
  [ZIP, /word\/document\.xml|opendocument\.text/, "a word processor's document. Save it as plain text"],
  [ZIP, /agent\.json|_usersays_/, DIALOGFLOW],
  [ZIP, /^/, 'a zip archive, or a damaged Excel workbook. Unpack it, or save the workbook again'],
  [OFFICE, /E\0n\0c\0r\0y\0p\0t\0e\0d\0P/, 'an Excel or Word file with a password. Save a copy without one'],
  [OFFICE, /^/, `an old Excel (.xls) or Word file. ${AS_TABLE}`],
  [
    GZIP,
    /(^|\0)(\.\/)?(components\/|core\/|nlu\/|(fingerprint|metadata)\.json)/,
    "a trained Rasa model, which is not read. Import the project's folder, with its domain.yml and data",
  ],
  [GZIP, /^/, 'compressed with gzip. Unpack it first'],
  ['255044462d', /^/, 'a PDF. Save its content as plain text'],
  ['7b5c727466', /^/, 'rich text (RTF). Save it as plain text'],
];

/** What a file is and what to do with it, if it is a known format other than text. Its start is often enough. */
export function formatOf(bytes: Buffer): string | undefined {
  const head = bytes.toString('hex', 0, 8);
  const rows = FORMATS.filter(([start]) => head.startsWith(start));
  if (rows.length === 0) return undefined;
  const content = (head.startsWith(GZIP) ? startOfGzip(bytes) : bytes).toString('latin1');
  return rows.find(([, holds]) => holds.test(content))?.[2];
}

function startOfGzip(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes.subarray(0, 4096), { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return bytes;
  }
}
