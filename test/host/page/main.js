import './platform.js';
import './dom.js';
import './editor/legacy-modes.js';
import './styles/index.css';
import { App } from './app.js';
import { pendingTasks } from './base.js';
import { openFragment } from './editor/sub-editors.js';
import { requireModule } from './modules.js';
import { notices } from './ui/notice.js';
import { keptHistories } from './workspace/markdown-view.js';

const app = new App();

async function start() {
	const response = await fetch('/contents.json');
	if (!response.ok) throw new Error(await response.text());
	await app.start(await response.json(), requireModule);
}

const { adapter } = app.vault;
window.app = app;
window.moment = requireModule('obsidian').moment;
window.handleCli = (words) => app.cli.run(words);
const host = {
	ready: start(),
	require: requireModule,
	notices,
	keptHistories,
	cli: (command, params = {}) => app.cli.call(command, params),
	failWrites: (path) => adapter.intercept('write', path, () => Promise.reject(new Error('EACCES: permission denied'))),
	intercept: (kind, path, hook) => adapter.intercept(kind, path, hook),
	disk: adapter.disk,
	log: adapter.log,
	pendingTasks,
	openExternal: (...file) => app.workspace.getLeaf().openFile(app.vault.mountExternal(...file), { active: true }),
	openFragment: (path, text) => openFragment(app, app.vault.getFileByPath(path), text),
};
window.host = host;
host.ready.catch((error) => document.body.createEl('pre', { text: `The host could not start.\n${error.stack}` }));
