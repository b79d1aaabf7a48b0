import { describe } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { probe } from './probe.js';

const user = useBrowser({ plugins: [] });
const text = () => user.run(() => window.editor.getValue());
const heard = () => user.idle().then(() => user.run(() => window.heard));

/** Gives every editor the extension that `make` returns. That runs in the page, and may push to `window.heard`. */
async function extend(make) {
	await user.run(() => void (window.heard = []));
	await user.run(`helper.plugin.registerEditorExtension((${make})())`);
}

const hearChanges = () =>
	extend(() => {
		const { Transaction } = helper.require('@codemirror/state');
		return helper.require('@codemirror/view').EditorView.updateListener.of(({ transactions }) => {
			for (const each of transactions)
				if (each.docChanged) window.heard.push(each.annotation(Transaction.userEvent) ?? null);
		});
	});

describe('changes from elsewhere', () => {
	probe('EDITOR_INTERNALS: one from the disk has the user event `set`', ['set'], async () => {
		await hearChanges();
		await user.open('a');
		await user.sync('A.md', 'ab');
		await user.expectNote('ab');
		return heard();
	});

	probe(
		'EDITOR_INTERNALS: a second pane gets typing as `set`, before it is saved',
		[['input.type', 'set'], 'ab', 'a'],
		async () => {
			await hearChanges();
			await user.open('a');
			const first = await user.page.evaluateHandle(() => window.editor);
			await user.switchTo('A.md', 'split');
			await user.press('End', 'b');
			await user.page.waitForFunction((editor) => editor.getValue() !== 'a', first);
			const stored = await user.stored('A.md');
			return [await heard(), await first.evaluate((editor) => editor.getValue()), stored];
		},
	);

	probe('one from the disk is merged with unsaved typing', 'top\n\nmiddle\n\nend!', async () => {
		await user.open('start\n\nmiddle\n\nend‸');
		await user.type('!');
		await user.sync('A.md', 'top\n\nmiddle\n\nend');
		await user.idle();
		return text();
	});

	probe('the editor is stale in reading mode', 'old', async () => {
		await user.open('old');
		await user.command('markdown:toggle-preview');
		await user.sync('A.md', 'new');
		await user.page.locator('.markdown-reading-view').getByText('new').waitFor();
		return text();
	});
});

describe('the history across a switch of notes', () => {
	async function undoOnReturn(meanwhile) {
		await extend(() => {
			const effect = helper.require('@codemirror/state').StateEffect.define();
			return [
				helper
					.require('@codemirror/commands')
					.invertedEffects.of(({ docChanged }) => (docChanged ? [effect.of(0)] : [])),
				helper.require('@codemirror/view').EditorView.updateListener.of(({ transactions }) => {
					if (transactions.some(({ effects }) => effects.some((each) => each.is(effect)))) window.heard.push('effect');
				}),
			];
		});
		await user.open('a‸', { notes: { 'B.md': '' } });
		await user.type('!');
		await meanwhile?.();
		await user.run(() => window.editor.undo());
		return [await text(), await heard()];
	}
	const leave = (change) => async () => {
		await user.switchTo('B.md');
		await change?.();
		await user.switchTo('A.md');
	};

	probe('has its effects while the note stays open', ['a', ['effect']], () => undoOnReturn());
	probe('is kept, without its effects', ['a', []], () => undoOnReturn(leave()));
	probe('is dropped if the file was changed', ['a!?', []], () => undoOnReturn(leave(() => user.sync('A.md', 'a!?'))));
});

describe('the order of keys', () => {
	/** Resolves to the claimants that hear of a key. The binding always claims it, and `claim` adds others. */
	async function whoGets(key, claim, note = '- a\n- b‸', setUp = {}) {
		await extend(() => {
			const bindings = ['F8', 'Tab', 'Enter'].map((key) => ({ key, run: () => window.heard.push('binding') > 0 }));
			return helper.require('@codemirror/state').Prec.highest(helper.require('@codemirror/view').keymap.of(bindings));
		});
		await user.open(note, setUp);
		await claim?.();
		await user.press(key);
		return heard();
	}
	const hotkey = (applies) =>
		user.run((applies) => {
			const checkCallback = (checking) => applies && (checking || window.heard.push('hotkey') > 0);
			helper.plugin.addCommand({ id: 'key', name: 'Key', hotkeys: [{ modifiers: [], key: 'F8' }], checkCallback });
		}, applies);
	const scope = (result) =>
		user.run((result) => {
			const view = app.workspace.activeEditor;
			view.scope = new (helper.require('obsidian').Scope)(app.scope);
			view.scope.register(null, null, () => [window.heard.push('scope'), result][1]);
		}, result);

	for (const key of ['Tab', 'Enter']) {
		probe(
			`a binding of the highest precedence gets ${key} before the list does`,
			[['binding'], '- a\n- b'],
			async () => [await whoGets(key), await text()],
		);
	}
	probe('a hotkey comes before a binding', ['hotkey'], () => whoGets('F8', () => hotkey(true)));
	probe('a hotkey that declines still consumes its key', [], () => whoGets('F8', () => hotkey(false)));
	probe("a view's scope comes before a hotkey", ['scope'], () =>
		whoGets('F8', () => hotkey(true).then(() => scope(false))),
	);
	probe('a catch-all that returns nothing passes the key on', ['scope', 'hotkey'], () =>
		whoGets('F8', () => hotkey(true).then(() => scope())),
	);
	probe("in Vim's normal mode, Enter is Vim's", [], () =>
		whoGets('Enter', () => user.press('Escape'), '- a‸\n- b', { config: { vimMode: true } }),
	);
	probe("in Vim's normal mode, Tab is Vim's", [], () =>
		whoGets('Tab', () => user.press('Escape'), '- a‸', { config: { vimMode: true } }),
	);
	probe("in Vim's insert mode, Enter is the binding's", ['binding'], () =>
		whoGets('Enter', () => user.press('Escape', 'A'), '- a‸', { config: { vimMode: true } }),
	);
});

describe('keys that no plugin takes', () => {
	for (const [key, before, after] of [
		['Tab', 'te‸xt', 'te\txt'],
		['Tab', '# h‸', '# h\t'],
		['Tab', '- a\n- b‸\n\t- c', '- a\n\t- b\n\t- c'],
		['Enter', '- [x] a‸', '- [x] a\n- [ ] '],
		['Shift+Enter', '- a‸', '- a\n  '],
		['Alt+ArrowDown', '- a‸\n- b', '- a\n- b'],
	]) {
		probe(`${key} in ${JSON.stringify(before)}`, after, async () => {
			await user.open(before);
			await user.press(key);
			await user.idle();
			return text();
		});
	}

	probe('with tabs off, Tab gives four spaces whatever the visual width', '- a\n    - b', async () => {
		await user.open('- a\n- b‸', { config: { useTab: false, tabSize: 2 } });
		await user.press('Tab');
		return text();
	});

	probe(
		'renumbering takes a narrow child for a sibling, unless filters are skipped',
		['1. a\n   1. bc', '1. a\n   2. bcd'],
		async () => {
			await user.open('1. a\n   1. b‸');
			await user.run(() =>
				window.editor.cm.dispatch({ ...window.editor.cm.state.replaceSelection('c'), filter: false }),
			);
			const skipped = await text();
			await user.type('d');
			return [skipped, await text()];
		},
	);
});

describe('folds', () => {
	const foldsAt = (line) =>
		user.run((line) => {
			const { foldable, foldState } = helper.require('@codemirror/language');
			const { state } = window.editor.cm;
			const { from, to } = state.doc.line(line);
			const range = foldable(state, from, to);
			return {
				hides: range && state.sliceDoc(range.from, range.to),
				hasField: state.field(foldState, false) !== undefined,
			};
		}, line);

	probe("a heading's holds the blank line at its end", { hides: '\ntext\n', hasField: true }, () =>
		user.open('# a\ntext\n\n# b').then(() => foldsAt(1)),
	);
	probe("an item's holds its continuation", { hides: '\n  more\n\t- b', hasField: true }, () =>
		user.open('- a\n  more\n\t- b\n\n- c').then(() => foldsAt(1)),
	);
	probe('with both settings off there is none, and no field for them', { hides: null, hasField: false }, () =>
		user.open('- a\n\t- b', { config: { foldHeading: false, foldIndent: false } }).then(() => foldsAt(1)),
	);
});

probe(
	"an embed's editor gets the extensions and names the note, but is no MarkdownView",
	[['A.md', false]],
	async () => {
		await user.configure({ notes: { 'A.md': 'a' } });
		await extend(() => {
			const { MarkdownView, editorInfoField } = helper.require('obsidian');
			return helper.require('@codemirror/view').ViewPlugin.define(({ state }) => {
				const info = state.field(editorInfoField);
				window.heard = [[info.file?.path, info instanceof MarkdownView]];
				return {};
			});
		});
		await user.run(() => {
			const context = { app, containerEl: document.body.createDiv() };
			const embed = app.embedRegistry.embedByExtension.md(context, app.vault.getFileByPath('A.md'), '');
			embed.load();
			embed.editable = true;
			embed.showEditor();
			embed.editMode.set('a');
		});
		return heard();
	},
);
