// Code that only a bot with forms, or with `sentences`, loads.
import type * as Forms from '../form/index.js';
import type * as Sentences from './answer-each.js';

let loadedForms: typeof Forms | undefined;
let loadedSentences: typeof Sentences | undefined;

export const forms = (): typeof Forms => (loadedForms ??= require('../form/index.js') as typeof Forms);

export const sentences = (): typeof Sentences => (loadedSentences ??= require('./answer-each.js') as typeof Sentences);
