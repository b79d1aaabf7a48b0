import js from '@eslint/js';
import obsidian from 'eslint-plugin-obsidianmd';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each folder of src/ may import only the folders before it. */
const LAYERS = ['core', 'settings', 'vault', 'api', 'ui', 'editor', 'obsidian', 'views', 'commands'];

/** These folders must also run outside Obsidian. */
const PORTABLE = ['core', 'settings', 'vault', 'api'];
const NO_PLATFORM = 'This folder has no Obsidian and no DOM.';
const OBSIDIAN_GLOBALS = ['activeDocument', 'activeWindow', 'app', 'moment', 'sleep'];
const ELEMENT_MAKERS = ['createEl', 'createDiv', 'createSpan', 'createSvg', 'createFragment'];

/** A surface asks `Todos` for these, so that no rule about notes can be left out. */
const WRITES = {
	regex: '/core/(operations/(add-item|place|set-status|transfer)|tasks/(with-)?loose-bod(y|ies)|move/move-plan)$',
	allowImportNames: ['subtreesOf', 'textOfSubtrees'],
	message: 'Change todos through Todos.',
};

const NOT_PORTABLE = {
	regex: `^(obsidian$|(\\.\\./)+(${LAYERS.slice(PORTABLE.length).join('|')})/)`,
	message: 'The program imports only the folders that run outside Obsidian.',
};

/** These are the ways in which unpublished parts of Obsidian tend to creep in. */
const PRIVATE_API = [
	"ImportDeclaration[source.value='monkey-around']",
	"CallExpression[callee.property.name='isUserEvent'] > Literal[value='set']",
	"CallExpression[callee.property.name='trigger']",
	'Literal[value=/cm-(formatting|indent|fold|hmd)|HyperMD|ignore-swipe|task-list-label|(ex|in)ternal-(link|embed)/]',
	'TSAsExpression[expression.name=/^(app|vault|workspace|metadataCache|leaf|window)$/]',
].map((selector) => ({ selector, message: 'What Obsidian has not published goes into src/obsidian/private-api.ts.' }));

/** Each folder of src/views/ may import only the folders before it, so that no two import each other. */
const VIEW_LAYERS = [
	'labels',
	'dialogs',
	'filing',
	'bulk',
	'clipboard',
	'phrases',
	'capture',
	'drops',
	'rows',
	'map',
	'tree',
	'panel',
	'sidebar',
	'scopes',
	'tasks',
];

/** These folders serve every scope alike. */
const KNOWS_NO_SCOPE = ['rows', 'map', 'tree', 'panel', 'sidebar'];
const NO_SCOPE = 'Only src/views/scopes/ knows a particular scope. Ask the Scope, the RowSource or the Forest.';
const SCOPE_QUESTIONS = [
	"BinaryExpression[operator='instanceof'][right.name=/(Forest|Rows|Model)$/]",
	'BinaryExpression[right.value=/./]:matches([left.name=/scope$/i], [left.property.name=/scope$/i])',
	'BinaryExpression[right.value=/./]:matches([left.object.name=/scope$/i], [left.object.property.name=/scope$/i])',
].map((selector) => ({ selector, message: NO_SCOPE }));

const CONTROL_CLICK = {
	selector: "Property[key.name='modifiers'] Literal[value='Control']",
	message: 'On macOS a click with Control opens a menu. Click with ControlOrMeta.',
};

function layerRule(folder, { files = `src/${folder}/**/*.ts`, alsoRestricted = [] } = {}) {
	const index = LAYERS.indexOf(folder);
	const above = [...LAYERS.slice(index + 1), 'main', 'node'];
	const patterns = [
		{ regex: `^(\\.\\./)+(${above.join('|')})(/|$)`, message: 'Import only from lower layers.' },
		...alsoRestricted,
	];
	const rules = { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] };
	if (index > LAYERS.indexOf('vault')) patterns.push(WRITES);
	if (PORTABLE.includes(folder)) {
		const names = [...Object.keys(globals.browser), ...OBSIDIAN_GLOBALS, ...ELEMENT_MAKERS, 'globalThis'];
		patterns.push({
			regex: '^(?!\\.|@codemirror/state$|diff$|entities$|js-yaml$|jsonc-parser$|rrule$|chrono-node/en$)',
			message: NO_PLATFORM,
		});
		rules['no-restricted-globals'] = ['error', ...[...new Set(names)].map((name) => ({ name, message: NO_PLATFORM }))];
	}
	return { files: [files], rules };
}

function viewLayerRule(folder, index) {
	const below = VIEW_LAYERS.slice(0, index).map((name) => `${name}/`);
	const message = 'Import only from the folders of views/ that come before this one in VIEW_LAYERS.';
	const alsoRestricted = [{ regex: `^\\.\\./(?!${['\\.\\./', ...below].join('|')})`, message }];
	if (KNOWS_NO_SCOPE.includes(folder)) alsoRestricted.push({ regex: '/core/rows/group(ed|ings)/', message: NO_SCOPE });
	return layerRule('views', { files: `src/views/${folder}/*.ts`, alsoRestricted });
}

export default defineConfig(
	{ ignores: ['main.js', 'bin', 'dist'] },
	{
		files: ['src/**/*.ts'],
		extends: [obsidian.configs.recommended, typescript.configs.recommendedTypeChecked],
		languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
	},
	LAYERS.map((folder) => layerRule(folder)),
	VIEW_LAYERS.map(viewLayerRule),
	{
		files: ['src/main.ts'],
		rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: ['./node/*'] }] },
	},
	{
		files: ['src/node/**/*.mts'],
		extends: [js.configs.recommended, typescript.configs.recommendedTypeChecked],
		languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
		rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [WRITES, NOT_PORTABLE] }] },
	},
	{
		files: ['src/**/*.ts'],
		ignores: ['src/obsidian/private-api.ts'],
		rules: { 'no-restricted-syntax': ['error', ...PRIVATE_API] },
	},
	{
		files: KNOWS_NO_SCOPE.map((folder) => `src/views/${folder}/*.ts`),
		rules: { 'no-restricted-syntax': ['error', ...PRIVATE_API, ...SCOPE_QUESTIONS] },
	},
	{
		files: ['**/*.{js,mjs,cjs}'],
		extends: [js.configs.recommended],
		languageOptions: { globals: { ...globals.node, ...globals.browser } },
	},
	{
		// Obsidian, the host and the helper plugin put these on the page.
		files: ['test/**/*.js'],
		languageOptions: {
			globals: Object.fromEntries(
				[...OBSIDIAN_GLOBALS, ...ELEMENT_MAKERS, 'host', 'helper'].map((name) => [name, 'readonly']),
			),
		},
		rules: { 'no-restricted-syntax': ['error', CONTROL_CLICK] },
	},
);
