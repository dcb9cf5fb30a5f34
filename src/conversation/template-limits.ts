/** What one rendering may print or capture, and the size of any value that it makes on the way. */
export const MOST_CHARACTERS = 1_000_000;

/** The texts, outputs, tags and rounds of a loop that one rendering may go through. */
export const MOST_STEPS = 100_000;

/** For what the counts miss, such as a search of a long list in every round. */
export const MOST_MILLISECONDS = 1000;

export const TOO_LONG = 'it makes more than a million characters. Print less, or give its loop a `limit`.';
export const TOO_MANY_STEPS = 'it takes more than 100,000 steps. Give its loop a `limit`.';
