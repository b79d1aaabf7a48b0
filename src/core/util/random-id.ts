/** Returns lower-case letters and digits. */
export const randomId = (length: number): string =>
	Array.from({ length }, () => Math.floor(Math.random() * 36).toString(36)).join('');
