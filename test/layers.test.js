// The rules that keep views/ in order are only as good as what they catch.
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint({
	overrideConfig: typescript.configs.disableTypeChecked,
	ruleFilter: ({ ruleId }) => /no-restricted/.test(ruleId),
});

test.each([
	['panel/panel', "import '../scopes/scopes';", 1],
	['tree/tree', "import '../panel/panel';", 1],
	['dialogs/dialogs', "import '../filing/places';", 1],
	['sidebar/sidebar', "import '../../core/rows/groupings/by-tag';", 1],
	['panel/panel', 'if (forest instanceof NoteForest) run();', 1],
	['sidebar/sidebar', "if (options.scope === 'due' || scope.id !== 'note') run();", 2],
	['sidebar/sidebar', "import '../panel/panel';", 0],
	['scopes/scopes', "import '../../core/rows/groupings/by-tag';", 0],
])('in views/%s, ESLint finds in %j %i faults', async (file, code, count) => {
	const [{ messages }] = await eslint.lintText(code, { filePath: `src/views/${file}.ts` });
	expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(count).fill(expect.stringMatching(/no-restricted/)));
});
