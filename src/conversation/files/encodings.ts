import { isUtf8 } from 'node:buffer';

export type Decoded = { readonly text: string } | { readonly refusal: string; readonly line?: number };

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

export const BINARY = 'this file holds NUL bytes, so it is binary or damaged. Save it as text, in UTF-8.';

const MARKS = [
  ['utf-32le', 'fffe0000'],
  ['utf-32be', '0000feff'],
  ['utf-16le', 'fffe'],
  ['utf-16be', 'feff'],
  ['utf-8', 'efbbbf'],
] as const;

// Node 20's TextDecoder reads Windows-1252 as Latin-1, which has control characters at 0x80-0x9F.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What other code pages look like when read as Windows-1252, and Western text does not. */
const MISREAD = new RegExp(
  [
    '[\\x80-\\x9f]', // unassigned bytes
    '[À-ÿ]{4}|[¡-ÿ]{6}|[‚ƒ].[‚ƒ]', // another alphabet
    '[Â-ß][¡-¿](?<!ß[«»])|â€', // UTF-8 among Windows-1252
    '[A-Za-z][¡¢£¤¥¦§¨¬¯±³¶¸¹¼¾¿][a-z]', // a symbol inside a word
    '[a-z][À-ÖØ-ÞŽŠŒŸ‚ƒ†‡ˆ‰˜]', // Mac and DOS accents
    '[a-z]øí|[Pp]ø[ei]|[a-z]ì[a-z]', // Czech
  ].join('|'),
);

export const looksMisread = (line: string): boolean => MISREAD.test(line);

/** Decodes by byte-order mark, else as `encoding`, else by what the bytes show. Refuses rather than misreads. */
export function decodeBytes(bytes: Buffer, encoding?: string): Decoded {
  const known = encodingOf(bytes, encoding);
  if (known) return decodeAs(bytes, known);
  if (bytes.includes(0)) return { refusal: BINARY };
  return isUtf8(bytes) ? { text: bytes.toString() } : decodeLegacy(bytes);
}

/** Undefined where it may be UTF-8 or a code page. */
export function encodingOf(bytes: Buffer, declared?: string): string | undefined {
  const head = bytes.toString('hex', 0, 4);
  return MARKS.find(([, mark]) => head.startsWith(mark))?.[0] ?? declared ?? wideEncoding(bytes);
}

/** UTF-16 and UTF-32 without a mark show by where the zero bytes of spaces, digits and punctuation fall. */
function wideEncoding(bytes: Buffer): string | undefined {
  if (bytes.indexOf(0) === bytes.lastIndexOf(0)) return undefined;
  const sample = bytes.subarray(0, 4096);
  const [a = 0, b = 0, c = 0, d = 0] = [0, 1, 2, 3].map(
    (lane) => sample.filter((byte, at) => byte === 0 && at % 4 === lane).length / (sample.length / 4),
  );
  if (d === 1 && c > 0.5 && a < 0.5) return 'utf-32le';
  if (a === 1 && b > 0.5 && d < 0.5) return 'utf-32be';
  if (b + d > 0.2 && b + d > 4 * (a + c)) return 'utf-16le';
  if (a + c > 0.2 && a + c > 4 * (b + d)) return 'utf-16be';
  return undefined;
}

function decodeAs(bytes: Buffer, encoding: string): Decoded {
  try {
    if (/^utf-32[lb]e$/i.test(encoding)) return { text: decodeUtf32(bytes, /le$/i.test(encoding)) };
    const decoder = new TextDecoder(encoding, { fatal: true });
    return { text: decoder.encoding === 'windows-1252' ? decodeWindows1252(bytes) : decoder.decode(bytes) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_ENCODING_NOT_SUPPORTED') {
      return { refusal: `no encoding ${JSON.stringify(encoding)}. Use a name such as windows-1251 or shift_jis.` };
    }
    return { refusal: `the file is not valid ${encoding.toUpperCase()}: it is damaged or cut short. ${SAVE_AS_UTF8}` };
  }
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    characters.push(String.fromCodePoint(littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at)));
  }
  return characters.join('');
}

export function decodeWindows1252(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

function decodeLegacy(bytes: Buffer): Decoded {
  const text = decodeWindows1252(bytes);
  const lines = text.split(/\r\n?|\n/);
  let odd = lines.findIndex(looksMisread);
  if (odd < 0 && readsBetterOtherwise(bytes)) odd = lines.findIndex((line) => /[^\0-\x7f]/.test(line));
  if (odd < 0) return { text };
  return {
    refusal: `this line's encoding is neither UTF-8 nor Windows-1252, so its letters would be misread. ${SAVE_AS_UTF8}`,
    line: odd + 1,
  };
}

/** Catches Latin code pages, such as Turkish, whose letters fall on other letters of Windows-1252. */
function readsBetterOtherwise(bytes: Buffer): boolean {
  const { analyse } = require('chardet') as typeof import('chardet');
  const accented = bytes
    .toString('latin1')
    .split(/[\r\n]/)
    .filter((line) => /[\xc0-\xff]/.test(line));
  const sample = Buffer.from(accented.join(' ').slice(0, 16_384), 'latin1');
  const guesses = analyse(sample);
  const confidence = (names: RegExp): number => guesses.find(({ name }) => names.test(name))?.confidence ?? 0;
  const western = confidence(/^(ISO-8859-1|windows-1252)$/);
  // A short sample fools the detector, so it also takes a byte on which the two code pages differ.
  const rivals = [
    [/^(ISO-8859-9|windows-1254)$/, /[ÐÝÞðýþ]/],
    [/^(ISO-8859-2|windows-1250)$/, /[æèêìñòõøùûþ]/],
  ] as const;
  return rivals.some(
    ([names, differing]) => confidence(names) > western + 15 && differing.test(sample.toString('latin1')),
  );
}
