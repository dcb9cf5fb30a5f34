import type { EntityFinder } from '../entity.js';
import { find as read } from '../time.js';

export const timesIn: EntityFinder = read;
