/** The build fills this in from `package.json`. */
declare const PROGRAM_VERSION: string;

export const VERSION = PROGRAM_VERSION;
