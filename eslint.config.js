import js from '@eslint/js';
import obsidian from 'eslint-plugin-obsidianmd';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src/ may import only the folders before it. */
const LAYERS = ['core', 'settings', 'vault', 'api', 'ui', 'editor', 'obsidian', 'views', 'commands'];

/** A surface asks `Todos` for these, so that no rule about notes can be left out. */
const WRITES = {
	regex: '/core/(operations/(add-item|place|set-status|transfer)|tasks/loose-body|move/move-plan)$',
	message: 'Change todos through the Todos service.',
};

const layerRules = LAYERS.map((folder, index) => {
	const above = [...LAYERS.slice(index + 1), 'main'];
	const patterns = [{ regex: `^(\\.\\./)+(${above.join('|')})(/|$)`, message: 'Import only from lower layers.' }];
	if (index > LAYERS.indexOf('vault')) patterns.push(WRITES);
	return {
		files: [`src/${folder}/**/*.ts`],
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
