import js from '@eslint/js';
import obsidian from 'eslint-plugin-obsidianmd';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src/ may import only the folders before it. */
const LAYERS = [['core'], ['editor'], ['vault'], ['views', 'modals'], ['commands', 'api']];

/** A surface asks `Todos` for these, so that no rule about notes can be left out. */
const WRITES = {
	regex: '/core/(operations/(add-item|place|set-status|transfer)|tasks/loose-notes|move/relocation)$',
	message: 'Change todos through the Todos service.',
};

const layerRules = LAYERS.map((folders, index) => {
	const above = [...LAYERS.slice(index + 1).flat(), 'main'];
	const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})(/|$)`, message: 'Import only from lower layers.' }];
	if (!['core', 'vault'].includes(folders[0])) patterns.push(WRITES);
	if (index === 0)
		patterns.push({ regex: '^(?!\\.|@codemirror/state$)', message: 'The core has no Obsidian and no DOM.' });
	return {
		files: folders.map((folder) => `src/${folder}/**/*.ts`),
		rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
	};
});

export default defineConfig(
	{ ignores: ['main.js', 'dist'] },
	{
		files: ['src/**/*.ts'],
		extends: [obsidian.configs.recommended, typescript.configs.recommendedTypeChecked],
		languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
	},
	layerRules,
	{
		files: ['**/*.{js,mjs}'],
		extends: [js.configs.recommended],
		languageOptions: { globals: { ...globals.node, ...globals.browser } },
	},
	{
		// What Obsidian, and so the host, puts on the page.
		files: ['test/**/*.js'],
		languageOptions: {
			globals: Object.fromEntries(
				[
					'app',
					'host',
					'createEl',
					'createDiv',
					'createSpan',
					'createSvg',
					'createFragment',
					'activeDocument',
					'activeWindow',
				].map((name) => [name, 'readonly']),
			),
		},
	},
);
