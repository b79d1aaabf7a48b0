import { expect, test } from 'vitest';
import { MAX_NOTE_SIZE } from '../../src/core/outline/limits';
import { readContents } from '../../src/node/disk/file-reader.mts';
import { Folder } from '../support/program.js';

const SHARED_BUFFER = 64 * 1024;
const read = (stored) => readContents(new Folder({ 'A.md': stored }).path('A.md'));

test.each([SHARED_BUFFER + 9, SHARED_BUFFER + 1, SHARED_BUFFER, SHARED_BUFFER - 1, 5])(
	'a file of %i bytes is read whole, wherever its last letter is cut',
	(size) => {
		const text = `\ufeff${'a'.repeat(size - 5)}é`;
		expect(read(text)).toEqual({ text, isUtf8: true });
	},
);

test('a wrong byte is noticed beyond the shared buffer too, and not in the next file', () => {
	expect(read(Buffer.from(`${'a'.repeat(SHARED_BUFFER)}é`, 'latin1')).isUtf8).toBe(false);
	expect(read(Buffer.from('café', 'latin1')).isUtf8).toBe(false);
	expect(read('\ufffd')).toEqual({ text: '\ufffd', isUtf8: true });
});

test('only a file beyond the limit is not read', () => {
	expect(read('a'.repeat(MAX_NOTE_SIZE)).text).toHaveLength(MAX_NOTE_SIZE);
	expect(read('a'.repeat(MAX_NOTE_SIZE + 1)).text).toBe(null);
});
