export const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 16 * MEGABYTE;

/** Lower than for other files, because YAML takes about a second a megabyte to parse. */
export const MAX_YAML_BYTES = 4 * MEGABYTE;

/** Lists and maps inside one another, with aliases expanded. */
export const MAX_NESTING = 100;

/** What the aliases of one file may add to it, in values and in characters of text. */
export const MAX_ALIAS_VALUES = 250_000;
export const MAX_ALIAS_CHARACTERS = 16_000_000;

/** What is unpacked of one workbook, and its cells up to each row's last. */
export const MAX_UNPACKED_BYTES = 64 * MEGABYTE;
export const MAX_CELLS = 4_000_000;
