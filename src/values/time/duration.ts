import type { EntityFinder } from '../entity.js';
import { readingOf } from './find.js';

export const find: EntityFinder = (message, { language, asked }) => {
  const { text, lengths } = readingOf(message, language);
  return lengths.flatMap((length) => {
    const about = text.skipBack(text.words.about, length.from);
    const lead = text.skipBack(text.words.lasting, about);
    const cued = asked || lead < about || text.follows(text.words.opensShift, about);
    if (length.doubtful && !(cued && text.isFree(length.next))) return [];
    return { ...text.span(length), lead: text.tokens[lead]!.start, value: Math.round(length.seconds * 1000) / 1000 };
  });
};
