// Each probe starts with the export of src/obsidian/private-api.ts that rests on its answer.
import { useBrowser } from '../support/browser.js';
import { CLIPBOARD } from '../support/user.js';
import { probe } from './probe.js';

const user = useBrowser({ isReloaded: true, plugins: [], ...CLIPBOARD });

probe('isSettingOn: getConfig gives the defaults', [true, true, true, true, true], () =>
	user.run(() =>
		['useTab', 'foldIndent', 'foldHeading', 'showIndentGuide', 'autoConvertHtml'].map((key) =>
			app.vault.getConfig(key),
		),
	),
);

probe('OWN_COPY_MARK: HTML is converted on paste, unless it has the mark', ['**rich**', 'plain'], async () => {
	const pasted = [];
	for (const mark of ['', '<!-- obsidian -->']) {
		await user.open('‸', { path: `${pasted.length}.md` });
		await user.paste('plain', `<div>${mark}<b>rich</b></div>`);
		await user.page.waitForFunction(() => window.editor.getValue());
		pasted.push(await user.run(() => window.editor.getValue()));
	}
	return pasted;
});

probe('onConfigChange: the vault names the setting that changed', ['showIndentGuide'], async () => {
	await user.run(() => {
		window.keys = [];
		app.vault.on('config-changed', (key) => window.keys.push(key));
		app.vault.setConfig('showIndentGuide', false);
	});
	await user.idle();
	return user.run(() => window.keys);
});

probe('isUserIgnored: the cache knows the excluded files', [true, false], async () => {
	await user.configure({ config: { userIgnoreFilters: ['Old/'] } });
	await user.idle();
	return user.run(() => ['Old/A.md', 'New/A.md'].map((path) => app.metadataCache.isUserIgnored(path)));
});

probe("checkboxHotkeys: the default is Mod-L, and the user's own is kept apart", [null, 'Mod+L', 'Alt+T'], () =>
	user.run(() => {
		const [{ hotkeyManager }, id] = [app, 'editor:toggle-checklist-status'];
		const spell = (keys) =>
			keys?.map(({ modifiers, key }) => [...modifiers, key.toUpperCase()].join('+')).join() ?? null;
		const before = [spell(hotkeyManager.getHotkeys(id)), spell(hotkeyManager.getDefaultHotkeys(id))];
		hotkeyManager.setHotkeys(id, [{ modifiers: ['Alt'], key: 'T' }]);
		return [...before, spell(hotkeyManager.getHotkeys(id))];
	}),
);

probe('editorViewOf: `editor.cm` is the view, which the page gives too', [true, true], async () => {
	await user.open('a');
	return user.run(() => {
		const { EditorView } = helper.require('@codemirror/view');
		const { editor, contentEl } = app.workspace.activeEditor;
		return [editor.cm instanceof EditorView, EditorView.findFromDOM(contentEl) === editor.cm];
	});
});

probe('addToolbarCommand: an editor command is listed, and runs through a `checkCallback`', [true, true, 'own'], () =>
	user.run(() => {
		let ran;
		const added = helper.plugin.addCommand({ id: 'probe', name: 'Probe', editorCheckCallback: () => true });
		const answers = [added.id in app.commands.editorCommands, typeof added.checkCallback === 'function'];
		added.checkCallback = (checking) => checking || Boolean((ran = 'own'));
		app.commands.executeCommandById(added.id);
		return [...answers, ran];
	}),
);

probe(
	'mapVimOpenLine: a mapped action gets the view and the usual actions',
	[true, 'function', 'function'],
	async () => {
		await user.open('a‸', { config: { vimMode: true } });
		await user.run(() => {
			const { Vim } = window.CodeMirrorAdapter;
			Vim.defineAction('probe', function (cm) {
				window.seen = [cm.cm6 === window.editor.cm, typeof this.enterInsertMode, typeof this.newLineAndEnterInsertMode];
				Vim.unmap('o', 'normal');
			});
			Vim.mapCommand('o', 'action', 'probe', {}, { context: 'normal' });
		});
		await user.press('Escape', 'o');
		return user.run(() => window.seen);
	},
);

probe('mayBeUnsaved: a view is `dirty` from typing until its save', [false, true, false], async () => {
	const isDirty = () => user.run(() => app.workspace.activeEditor.dirty);
	await user.open('a‸');
	const before = await isDirty();
	await user.type('b');
	const typed = await isDirty();
	await user.save();
	return [before, typed, await isDirty()];
});

probe(
	'pathIn: a tab names its file, even while it is deferred',
	[
		['A.md', true],
		['B.md', false],
	],
	async () => {
		await user.open('a', { notes: { 'B.md': '' } });
		await user.switchTo('B.md', 'tab');
		await user.run(() => app.workspace.changeLayout(app.workspace.getLayout()));
		await user.idle();
		return user.run(() =>
			app.workspace.getLeavesOfType('markdown').map((leaf) => [leaf.getViewState().state.file, leaf.isDeferred]),
		);
	},
);

/** Resolves to the path and the ephemeral state of each `openFile` that `act` causes. */
async function opensBy(act) {
	await user.configure({ notes: { 'B.md': '# h\n- [ ] b ^id\n' } });
	await user.run(() => {
		const { prototype } = helper.require('obsidian').WorkspaceLeaf;
		const { openFile } = prototype;
		window.opened = [];
		prototype.openFile = function (file, options) {
			window.opened.push({ path: file.path, ...options?.eState });
			return openFile.call(this, file, options);
		};
	});
	await user.page.waitForFunction(() => app.metadataCache.getCache('B.md')?.blocks);
	await act();
	await user.idle();
	return user.run(() => window.opened);
}

probe('wrapOpenFile: the quick switcher goes through `openFile`', ['B.md'], async () => {
	const opened = await opensBy(() => user.command('switcher:open').then(() => user.pick('B')));
	return opened.map(({ path }) => path);
});

probe('onVaultModify: a change on the disk does not pass through `Vault.modify`', ['by a plugin'], async () => {
	await user.configure({ notes: { 'B.md': '' } });
	return user.run(async () => {
		const { vault } = app;
		const [{ modify }, texts] = [vault, []];
		vault.modify = (file, text) => (texts.push(text), modify.call(vault, file, text));
		await vault.adapter.write('B.md', 'by a sync');
		await vault.modify(vault.getFileByPath('B.md'), 'by a plugin');
		vault.modify = modify;
		return texts;
	});
});

probe('readEphemeralState: a link passes its `subpath`', ['#^id'], async () => {
	const opened = await opensBy(() => user.run(() => app.workspace.openLinkText('B#^id', '')));
	return opened.map(({ subpath }) => subpath);
});

probe(
	'openSearch, readEphemeralState: a click on a search hit passes a `match`',
	[{ content: '# h\n- [ ] b ^id\n', matches: [[13, 15]] }],
	async () => {
		const opened = await opensBy(async () => {
			await user.run(() => app.internalPlugins.getPluginById('global-search').instance.openGlobalSearch('id'));
			await user.page.locator('.search-result-file-match').first().click();
		});
		return opened.map(({ match }) => match && { content: match.content, matches: match.matches });
	},
);

probe('whenDoneOpening: a tab is `working` while it opens a view', [true, false], () =>
	user.run(async () => {
		const leaf = app.workspace.getLeaf();
		const opening = leaf.setViewState({
			type: 'markdown',
			state: { file: (await helper.createNote('A.md', '')).path },
		});
		const during = leaf.working;
		await opening;
		await sleep(0);
		return [during, leaf.working];
	}),
);

probe('replaceView: a view state with `popstate` adds nothing to the history', 0, async () => {
	await user.open('a', { notes: { 'B.md': '' } });
	return user.run(async () => {
		const leaf = app.workspace.getMostRecentLeaf();
		const before = leaf.history.backHistory.length;
		await leaf.setViewState({ type: 'markdown', state: { file: 'B.md' }, popstate: true });
		return leaf.history.backHistory.length - before;
	});
});

probe('keepOpenOnUnload: tabs are found by what their view says now', 0, async () => {
	await user.open('a');
	return user.run(() => {
		app.workspace.activeEditor.getViewType = () => 'empty';
		return app.workspace.getLeavesOfType('markdown').length;
	});
});

probe("retypeHistory: a tab's history holds view states", [['markdown', 'A.md']], async () => {
	await user.open('a', { notes: { 'B.md': '' } });
	await user.switchTo('B.md');
	return user.run(() => {
		const { backHistory, forwardHistory } = app.workspace.getMostRecentLeaf().history;
		const entries = [...backHistory, ...forwardHistory].map(({ state }) => [state.type, state.state.file]);
		return entries.filter(([type]) => type !== 'empty');
	});
});

probe("tabHeaderOf: a tab has its header's element", true, async () => {
	await user.open('a');
	return user.run(() => app.workspace.getMostRecentLeaf().tabHeaderEl.matches('.workspace-tab-header'));
});

probe(
	'fileListAround, fileListRowAround, openInFileList: the file list scrolls, its rows have paths, and it opens a folder',
	['auto', 'Shed', 'Shed/Tools.md'],
	async () => {
		await user.configure({ notes: { 'Shed/Tools.md': '' } });
		await user.run(() => app.workspace.revealLeaf(app.workspace.getLeavesOfType('file-explorer')[0]));
		const list = user.page.locator('.nav-files-container');
		const folder = await list.locator('.nav-folder-title', { hasText: 'Shed' }).getAttribute('data-path');
		await user.run(() =>
			app.workspace.getLeavesOfType('file-explorer')[0].view.fileItems.Shed.setCollapsed(false, true),
		);
		const file = await list.locator('.nav-file-title', { hasText: 'Tools' }).getAttribute('data-path');
		return [await list.evaluate((el) => getComputedStyle(el).overflowY), folder, file];
	},
);

probe(
	"refreshTitle: a leaf reads its view's name again, and a view has its title's element",
	['New', true],
	async () => {
		await user.open('a');
		return user.run(() => {
			const leaf = app.workspace.getMostRecentLeaf();
			leaf.view.getDisplayText = () => 'New';
			leaf.updateHeader();
			return [leaf.tabHeaderEl.textContent, leaf.view.titleEl.matches('.view-header-title')];
		});
	},
);

probe('asSuggestInput: a text area gets suggestions as it is typed in', ['found'], async () => {
	await user.run(() => {
		const area = document.body.createEl('textarea', { attr: { style: 'position: fixed; top: 50px' } });
		const Suggest = class extends helper.require('obsidian').AbstractInputSuggest {
			getSuggestions = () => (area.value ? ['found'] : []);
			renderSuggestion = (text, el) => el.setText(text);
		};
		new Suggest(app, area);
		area.focus();
	});
	await user.type('a');
	await user.idle();
	return user.page.locator('.suggestion-item').allInnerTexts();
});

probe('templateFolders: the Templates core plugin has `options`', 'object', () =>
	user.run(() => typeof app.internalPlugins.getPluginById('templates').instance.options),
);

probe('kanbanDateSettings: a core plugin says whether it is `enabled`', ['boolean', 'boolean'], () =>
	user.run(() => ['daily-notes', 'templates'].map((id) => typeof app.internalPlugins.getPluginById(id).enabled)),
);

probe('isOutsideVault: only a file from outside has `getRealPath`', { inside: false, outside: true }, () =>
	user.run(async () => {
		const obsidian = helper.require('obsidian');
		return {
			inside: 'getRealPath' in (await helper.createNote('A.md', '')),
			outside: !obsidian.requireApiVersion('1.14.4') || 'getRealPath' in obsidian.TExternalFile.prototype,
		};
	}),
);

probe(
	'readLink: rendered links say what they are',
	[
		['internal-link', 'B#h'],
		['tag', '#t'],
		['external-link', 'https://example.invalid/'],
	],
	() =>
		user.run(async () => {
			const el = createDiv();
			const text = '[[B#h|b]] #t [e](https://example.invalid/)';
			await helper.require('obsidian').MarkdownRenderer.render(app, text, el, '', helper.plugin);
			return el.findAll('p > a').map((link) => [link.classList[0], link.dataset.href ?? link.getAttribute('href')]);
		}),
);

probe('previewLink: Page preview answers `hover-link`', true, async () => {
	await user.open('a', { notes: { 'B.md': 'previewed' } });
	await user.run(() => {
		const targetEl = document.querySelector('.cm-line');
		const hoverParent = { hoverPopover: null };
		helper.plugin.registerHoverLinkSource('probe', { display: 'Probe', defaultMod: false });
		targetEl.addEventListener('mouseover', (event) =>
			app.workspace.trigger('hover-link', {
				event,
				source: 'probe',
				hoverParent,
				targetEl,
				linktext: 'B',
				sourcePath: '',
			}),
		);
	});
	await user.page.locator('.cm-line').first().hover();
	const shown = user.page.locator('.hover-popover').getByText('previewed');
	return shown.waitFor().then(
		() => true,
		() => false,
	);
});

probe('pluginSettings, tasksOf, onTasksUpdate, templaterOf, periodicNoteOf: plugins are listed by id', true, () =>
	user.run(() => app.plugins.plugins['test-helper'] === helper.plugin),
);

const DAY = 'YYYY-MM-DD';

/** Runs the Daily notes command with these options, and resolves to the path and text of its note, with `DAY` for today. */
async function dailyNoteWith(options, setUp = {}) {
	await user.configure(setUp);
	await user.run(
		(options) => Object.assign(app.internalPlugins.getPluginById('daily-notes').instance.options, options),
		options,
	);
	await user.run(() => app.commands.executeCommandById('daily-notes'));
	await user.page.waitForFunction(() => app.workspace.getActiveFile());
	const path = await user.run(() => app.workspace.getActiveFile().path);
	const today = await user.date();
	return [path, await user.stored(path)].map((text) => text.replaceAll(today, DAY));
}

probe('dailyNoteOptions: Daily notes follows its `options`', [`Log/day ${DAY}.md`, 'text'], () =>
	dailyNoteWith({ folder: 'Log', format: `[day] ${DAY}`, template: 'Log/T' }, { notes: { 'Log/T.md': 'text' } }),
);

probe(
	"dailyNoteOptions: without a folder, a daily note goes to the root and not to the new notes' folder",
	[`${DAY}.md`, ''],
	() =>
		dailyNoteWith({}, { notes: { 'New/A.md': '' }, config: { newFileLocation: 'folder', newFileFolderPath: 'New' } }),
);

probe('dailyNoteOptions: a bare {{date}} does not take the daily format', [`day ${DAY}.md`, DAY], () =>
	dailyNoteWith({ format: `[day] ${DAY}`, template: 'T' }, { notes: { 'T.md': '{{date}}' } }),
);

probe(
	'the command line passes switches as "true", and drops `--` flags unless they are declared',
	{ a: '1', b: 'true', '--c': 'true' },
	() =>
		user.run(async () => {
			const flags = { a: { value: '<n>', description: 'A' }, b: { description: 'B' }, '--c': { description: 'C' } };
			helper.plugin.registerCliHandler('test-helper:probe', 'Probe', flags, (params) => JSON.stringify(params));
			return JSON.parse(await helper.cli('test-helper:probe', { a: 1, b: true, '--c': true, '--d': true }));
		}),
);
