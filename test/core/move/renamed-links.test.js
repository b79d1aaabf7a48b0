import { expect, test } from 'vitest';
import { editOfChanges } from '../../../src/core/edit/from-changes';
import { withRenamedLinks } from '../../../src/core/move/renamed-links';
import { outlineOf, resultOf } from '../../support/core.js';

const RENAMES = [{ oldPath: 'P/Old.md', path: 'P/New name.md' }];
const resolve = (path) => ({ Other: 'Other.md', 'New name': 'P/New name.md' })[path] ?? null;
const OLD_TEXT = '[[Old]]\n\n';

test.each([
	['a link by name', '[[Old#^k|alias]]', '[[New name#^k|alias]]'],
	['a link by path', '![[P/Old#^k]]', '![[P/New name#^k]]'],
	['a relative link', '[a](../P/Old.md#^k)', '[a](../P/New%20name.md#^k)'],
	['no other link', '[[Other]] [[ld]] [[Gone]] [[#^k]] `[[Old]]`', '[[Other]] [[ld]] [[Gone]] [[#^k]] `[[Old]]`'],
])('text that comes back gets the new name in %s, and other text stays', (_, insert, result) => {
	const edit = editOfChanges(outlineOf(OLD_TEXT), { from: OLD_TEXT.length, insert });
	expect(resultOf(withRenamedLinks(edit, 'Q/Log.md', RENAMES, resolve))).toBe(OLD_TEXT + result);
});
