import './platform.js';
import './dom.js';
import './editor/legacy-modes.js';
import './styles/index.css';
import { App } from './app.js';
import { nextTask, pendingTasks } from './base.js';
import { openFragment } from './editor/sub-editors.js';
import { requireModule } from './modules.js';
import { notices } from './ui/notice.js';
import { keptHistories } from './workspace/markdown-view.js';

const { className } = document.body;
let app;

async function fetchContents() {
	const response = await fetch('/contents.json');
	if (!response.ok) throw new Error(await response.text());
	return response.json();
}

const contents = fetchContents();

function start() {
	window.app = app = new App();
	const { disk, log } = app.vault.adapter;
	Object.assign(host, { disk, log, ready: contents.then((all) => app.start(all, requireModule)) });
	host.ready.catch((error) => document.body.createEl('pre', { text: `The host could not start.\n${error.stack}` }));
	return host.ready;
}

/** Takes the app out of the page. Its timers, and its listeners on the window, are the caller's to remove. */
async function stop() {
	for (const plugin of Object.values(app.plugins.plugins).reverse()) plugin.unload?.();
	for (const kind of ['read', 'write']) intercept(kind, null, () => new Promise(() => {}));
	app.workspace.iterateAllLeaves(({ view }) => void view.editor?.cm.destroy());
	document.body = Object.assign(document.createElement('body'), { className });
	do await nextTask();
	while (pendingTasks.size);
	Object.assign(window, { activeWindow: window, activeDocument: document });
	notices.length = 0;
	Object.assign(keptHistories, { hasEffects: false, states: new Map() });
}

window.moment = requireModule('obsidian').moment;
window.handleCli = (words) => app.cli.run(words);
const intercept = (kind, path, hook) => app.vault.adapter.intercept(kind, path, hook);
const host = {
	start,
	stop,
	require: requireModule,
	notices,
	keptHistories,
	cli: (command, params = {}) => app.cli.call(command, params),
	failWrites: (path) => intercept('write', path, () => Promise.reject(new Error('EACCES: permission denied'))),
	intercept,
	pendingTasks,
	openExternal: (...file) => app.workspace.getLeaf().openFile(app.vault.mountExternal(...file), { active: true }),
	openFragment: (path, text) => openFragment(app, app.vault.getFileByPath(path), text),
};
window.host = host;
void start();
