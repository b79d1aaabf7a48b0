import { expect, test } from 'vitest';
import { ensureHeadings, readHeadingName } from '../../../src/core/tasks/headings';
import { outlineOf, resultOf } from '../../support/core.js';

test.each([
	['that is missing is added at the end', '- a\n', ['Done'], '- a\n\n## Done\n'],
	['that is there is found at any level, in any case', '### done\n', ['Done'], '### done\n'],
	['is added at the end of its parent', '# A\n- a\n\n# C\n', ['# A', 'B'], '# A\n- a\n\n## B\n\n# C\n'],
	['is made deeper than its parent', '### A\n', ['A', 'B'], '### A\n\n#### B\n'],
	['under another parent does not count', '# C\n## B\n', ['# A', 'B'], '# C\n## B\n\n# A\n\n## B\n'],
])('a heading %s', (_, before, path, after) =>
	expect(resultOf(ensureHeadings(outlineOf(before), path.flatMap(readHeadingName)))).toBe(after),
);
