// Loads a built plugin on obsidian-test-mocks alone, in a page.
import * as commands from '@codemirror/commands';
import * as language from '@codemirror/language';
import * as state from '@codemirror/state';
import * as view from '@codemirror/view';
import * as obsidian from 'obsidian-test-mocks/obsidian';
import { setup } from 'obsidian-test-mocks/setup';

const MODULES = {
	obsidian,
	'@codemirror/commands': commands,
	'@codemirror/language': language,
	'@codemirror/state': state,
	'@codemirror/view': view,
};

setup();

window.loadOnMocks = async (code, manifest, files) => {
	const module = { exports: {} };
	new Function('require', 'module', code)((name) => MODULES[name], module);
	const app = obsidian.App.createConfigured__({ files });
	const plugin = new module.exports.default(app, manifest);
	await plugin.onload();
	return { app, plugin };
};
