import { expect, test } from 'vitest';
import { FileNames } from '../../../src/core/move/file-names';

const names = new FileNames([
	'Long/Deep/N.md',
	'P/N.md',
	'Q/Sub/N.md',
	'R.md',
	'Q/R.md',
	'Q/a.png',
	'v1.2.md',
	'Café.md',
]);

test.each([
	['', 'Q/X.md', 'Q/X.md'],
	['n', 'X.md', 'P/N.md'],
	['N.md', 'Q/X.md', 'Q/Sub/N.md'],
	['R', 'Q/X.md', 'R.md'],
	['./R', 'Q/X.md', 'Q/R.md'],
	['../../R.md', 'Q/Sub/X.md', 'R.md'],
	['deep/N', 'Q/X.md', 'Long/Deep/N.md'],
	['/Q/R', 'X.md', 'Q/R.md'],
	['/N', 'P/X.md', null],
	['Other/N', 'X.md', null],
	['a.png', 'X.md', 'Q/a.png'],
	['a', 'X.md', null],
	['v1.2', 'X.md', 'v1.2.md'],
	['Cafe\u0301', 'X.md', 'Café.md'],
])('[[%s]] in %s leads to %s', (link, from, path) => expect(names.resolve(link, from)).toBe(path));
