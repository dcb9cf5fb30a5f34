/** The inside of a regex class: what words are made of, in any alphabet. */
export const WORD = '\\p{L}\\p{N}\\p{M}_';

/** The inside of a regex class: scripts written without spaces, where a word may end after any letter. */
export const UNSPACED =
  ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar', 'Tibetan']
    .map((script) => `\\p{sc=${script}}`)
    .join('') + '\\u30fc\\uff70'; // Japanese length marks belong to no one script.
