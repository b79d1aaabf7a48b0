// Keys, clicks, commands and undo act in the order given, however slow the disk.
import { describe, expect, test } from 'vitest';
import { FAULT_HOOKS } from '../../driver/marks.js';
import { useBrowser } from '../../support/browser.js';
import { day } from '../../support/days.js';
import { CLIPBOARD } from '../../support/user.js';

const user = useBrowser(CLIPBOARD);
const [TODAY, TOMORROW] = [0, 1].map((days) => `${day(days)}.md`);
const listOf = (words) => words.replace(/(\w+) ?/g, '- [ ] $1\n');
const FOUR = listOf('ash elm fir oak');
const busyRows = () => user.page.locator('[aria-busy]').evaluateAll((rows) => rows.map((row) => row.ariaLabel));

/** Does all of `input` while the first write to a note is held up. */
async function whileWriting(path, input) {
	const write = await user.hold('write', path);
	await input(write);
	await write.release();
	await user.idle();
}

async function commands(...ids) {
	for (const id of ids) await user.command(id);
}

describe('on rows', () => {
	async function inVault(note = FOUR) {
		await user.open('', { notes: { 'B.md': note } });
		await user.command('show-vault');
		await user.row('ash').waitFor();
		await user.press('ArrowDown');
	}

	describe('while the letters that waited for a new todo are only partly typed', () => {
		const DATE = `⏳ ${day(1)}`;

		/** The field has opened, and its first todo is being written. */
		async function halfway(keys, goOn) {
			await user.open('', { notes: { 'B.md': listOf('ash elm'), 'C.md': listOf('yew') } });
			await user.command('show-vault');
			await user.row('yew').waitFor();
			const [first, second] = [await user.hold('write', 'C.md'), await user.hold('write', 'B.md')];
			await user.press('End', 'Space', 'Home', 'ArrowDown', 'Control+Enter', 'a', 'Enter');
			await keys();
			await first.release();
			await second.reached();
			await user.idle();
			await goOn();
			await second.release();
			await user.idle();
		}

		test.each([
			['a command', () => user.command('schedule-tomorrow'), `- [ ] d ${DATE}`],
			['a click', () => user.row('elm').click(), '- [ ] d'],
			['a click in the editor', () => user.page.locator('.cm-line').click(), '- [ ] d'],
			['a switch of view', () => user.command('show-due'), '- [ ] d'],
		])('%s comes after all of them', FAULT_HOOKS, async (_, goOn, last) => {
			await halfway(() => user.type('b c\nd'), goOn);
			await user.expectSaved({ 'B.md': `${listOf('ash a')}- [ ] b c\n${last}\n- [ ] elm\n` });
		});

		describe.each(['b', 'b c', ''])('and the field holds %j', (text) => {
			const commandThen = (id) =>
				user.run(
					([id, text]) => {
						const onKey = ({ target }) => {
							if (target.value !== text) return;
							window.removeEventListener('keydown', afterKey, true);
							app.commands.executeCommandById(`todo-outliner:${id}`);
						};
						const afterKey = (event) => queueMicrotask(() => onKey(event));
						window.addEventListener('keydown', afterKey, true);
					},
					[id, text],
				);

			test.each([
				['schedule-tomorrow', ` ${DATE}`],
				['show-due', ''],
				['open-sidebar', ''],
			])('%s between two of them comes after all', FAULT_HOOKS, async (id, end) => {
				await halfway(
					() => user.type('b c\nd').then(() => commandThen(id)),
					() => {},
				);
				await user.expectSaved({ 'B.md': `${listOf('ash a')}- [ ] b c\n- [ ] d${end}\n- [ ] elm\n` });
			});
		});

		test("later letters go to a waiting command's dialog, and not into the field", FAULT_HOOKS, async () => {
			await halfway(
				() => user.command('set-scheduled'),
				() => user.type('tomorrow\n'),
			);
			await user.expectSaved({ 'B.md': `- [ ] ash\n- [ ] a ${DATE}\n- [ ] elm\n` });
		});
	});

	test('letters that have waited for a field can be undone there later', FAULT_HOOKS, async () => {
		await inVault();
		await whileWriting('B.md', () => user.press('Delete', 'F2', 'Control+a', 'x', 'y'));
		await user.press('Control+z', 'End', '!', 'Enter');
		await user.expectSaved({ 'B.md': `- [ ] elm!\n${listOf('fir oak')}` });
	});

	describe.each(['quick', 'slow'])('in a field, on a %s disk', (disk) => {
		const LONG = 'call the plumber about the leaking kitchen tap before the weekend';

		test.each([
			[['Control+a', 'x', 'Control+z', 'End', '!'], `${LONG}!`],
			[['Control+a', 'x', 'Control+z', 'Control+Shift+z'], 'x'],
			[['Control+Shift+ArrowLeft', 'Control+x', 'Home', 'Control+v'], `weekend${LONG.replace(' weekend', '')}`],
			[['!', 'Control+v', 'Control+z'], `${LONG}!`],
			[['!', '?', 'Backspace', 'Backspace', 'Control+z'], `${LONG}!?`],
			[['!', 'Control+a', 'x', 'Control+z'], `${LONG}!`],
			[['Control+Shift+ArrowLeft', 'Shift+Delete', 'Control+a', 'Control+v'], 'weekend'],
			[['Control+Home', '!', 'Control+End', '?'], `!${LONG}?`],
			[['Home', 'Shift+End', 'x'], 'x'],
			[['ArrowLeft', 'Shift+Home', 'x'], 'xd'],
		])('%j give %j', disk === 'slow' ? FAULT_HOOKS : {}, async (keys, text) => {
			await inVault(`- [ ] ash\n- [ ] ${LONG}\n`);
			await user.run(() => navigator.clipboard.writeText('older'));
			const input = async () => {
				for (const key of ['Delete', 'F2', ...keys, 'Enter']) {
					await user.press(key);
					await user.idle();
				}
			};
			await (disk === 'slow' ? whileWriting('B.md', input) : input());
			await user.expectSaved({ 'B.md': `- [ ] ${text}\n` });
		});
	});

	test.each([
		[['Delete', 'ArrowDown', 'Delete'], listOf('elm oak')],
		[['Delete', 'Delete', 'Control+z', 'Space'], '- [x] elm\n- [ ] fir\n- [ ] oak\n'],
		[['Delete', 'F2', 'Space', 'a', 'Enter', 'Space'], '- [x] elm a\n- [ ] fir\n- [ ] oak\n'],
		[['Delete', 'Control+Enter', 'a', 'Enter', 'b', 'Enter', 'Escape', 'Delete'], listOf('elm a fir oak')],
		[['Delete', 'Control+f', 'o', 'a', 'Enter', 'Delete'], listOf('elm fir')],
		[['Delete', 'Control+x', 'End', 'Control+v'], listOf('fir oak elm')],
		[['Delete', 'Enter', 'Space', 'a'], '- [ ] elm a\n- [ ] fir\n- [ ] oak\n'],
	])('%j wait for each other', FAULT_HOOKS, async (keys, text) => {
		await inVault();
		await whileWriting('B.md', () => user.press(...keys));
		await user.expectSaved({ 'B.md': text });
	});

	test('a click names its row when it happens, and the rows that wait look busy', FAULT_HOOKS, async () => {
		await inVault();
		await whileWriting('B.md', async () => {
			await user.press('Delete');
			await user.tick('fir');
			await expect.poll(busyRows).toEqual(['ash', 'fir']);
		});
		await user.expectFiles({ 'B.md': '- [ ] elm\n- [x] fir\n- [ ] oak\n' });
		expect(await busyRows()).toEqual([]);
	});

	test('so does a drag', FAULT_HOOKS, async () => {
		await inVault();
		await whileWriting('B.md', async () => {
			await user.press('Delete', 'Space');
			await user.drag('oak', 'above', 'fir');
		});
		await user.expectFiles({ 'B.md': '- [x] elm\n- [ ] oak\n- [ ] fir\n' });
	});

	test('keys stay with the rows when the user goes on to type in the editor', FAULT_HOOKS, async () => {
		await inVault();
		await whileWriting('B.md', async () => {
			await user.press('Delete', 'Delete', 'F2', 's');
			await user.page.locator('.cm-content').click();
			await user.type('now');
			await user.expectNote('now');
		});
		await user.type('!');
		await user.expectSaved({ 'A.md': 'now!', 'B.md': listOf('firs oak') });
	});

	test('keys for the editor are left out if the user has clicked into it since', FAULT_HOOKS, async () => {
		await inVault();
		await whileWriting('B.md', async () => {
			await user.press('Delete', 'Enter', 'Home', 'Delete', 'T');
			await user.page.locator('.cm-content').click();
			await user.type('now');
		});
		await user.type('!');
		await user.expectNotice(/keys were left out.*\s+T$/);
		await user.expectSaved({ 'A.md': 'now!', 'B.md': listOf('elm fir oak') });
	});

	test.each([
		['their view is closed', () => app.workspace.detachLeavesOfType('todo-outliner-sidebar')],
		['the plugin is disabled', () => app.plugins.disablePlugin('todo-outliner')],
	])('keys reach no note once %s', FAULT_HOOKS, async (_, close) => {
		await inVault();
		await whileWriting('B.md', async () => {
			await user.press('Delete', 'Space', 'F2', 'a');
			await user.run(close);
			await user.page.locator('.cm-content').click();
		});
		await user.expectSaved({ 'A.md': '', 'B.md': listOf('elm fir oak') });
	});

	test(
		'keys that met a dialog while it took earlier ones reach the rows before a later click',
		FAULT_HOOKS,
		async () => {
			await inVault();
			// The dialog is open for too short a time to press real keys.
			await user.run(() => {
				const onFocus = ({ target }) => {
					if (!target.matches('.prompt-input')) return;
					removeEventListener('focusin', onFocus);
					window.gate = Promise.withResolvers();
					host.intercept('write', 'B.md', () => ((window.gate.isReached = true), window.gate.promise));
					const press = (key) =>
						target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true }));
					queueMicrotask(() => ['ArrowDown', ' '].forEach(press));
				};
				addEventListener('focusin', onFocus);
			});
			const write = await user.hold('write', 'B.md');
			await user.press('Delete');
			await user.command('set-priority');
			await user.press('l', 'o', 'w', 'Enter', 'F2', 'Escape');
			await write.release();
			await user.page.waitForFunction(() => window.gate?.isReached);
			await user.tick('oak');
			await user.run(() => window.gate.resolve());
			await user.expectFiles({ 'B.md': '- [ ] elm 🔽\n- [x] fir\n- [x] oak\n' });
		},
	);

	test('keys for a menu go to that', FAULT_HOOKS, async () => {
		await inVault();
		await whileWriting('B.md', () => user.press('Delete', 'Shift+F10', 'ArrowDown', 'Enter', 'ArrowDown', 'Delete'));
		await user.expectFiles({ 'B.md': '- [x] elm\n- [ ] oak\n' });
	});

	test('the Undo of a notice waits its turn', FAULT_HOOKS, async () => {
		await inVault();
		await user.command('move-to-today');
		await user.expectNotice(/Moved/);
		await whileWriting('B.md', async () => {
			await user.press('Space', 'End', 'Delete');
			await user.page.getByRole('button', { name: 'Undo' }).click();
		});
		await user.expectFiles({ 'B.md': '- [ ] ash\n- [x] elm\n- [ ] fir\n' });
	});

	test('keys stay with their note when another is opened', FAULT_HOOKS, async () => {
		await user.open(FOUR, { notes: { 'B.md': listOf('yew box'), [TODAY]: '' } });
		await user.command('open-sidebar');
		await whileWriting(TODAY, async () => {
			await user.press('ArrowDown');
			await user.command('move-to-today');
			await user.press('Delete');
			await user.switchTo('B.md', 'tab');
		});
		await user.expectSaved({ 'A.md': listOf('fir oak'), 'B.md': listOf('yew box') });
		await user.expectRows('[ ] yew', '[ ] box');
	});

	test('a slow reading of a note does not hide what was written after it', FAULT_HOOKS, async () => {
		await inVault();
		await user.run(() => {
			window.reading = Promise.withResolvers();
			const stop = host.intercept('read', 'B.md', () => {
				stop();
				window.isReading = true;
				return window.reading.promise;
			});
			app.metadataCache.trigger('changed', app.vault.getFileByPath('B.md'));
		});
		await user.page.waitForFunction(() => window.isReading);
		await user.switchTo('B.md');
		await user.command('open-sidebar');
		await commands('duplicate', 'toggle-todo');
		await user.run(() => window.reading.resolve());
		await user.expectSaved({ 'B.md': `- [x] ash\n${FOUR}` });
	});

	test('three quick completions in a task list file three tasks', FAULT_HOOKS, async () => {
		await user.configure({ notes: { 'Tasks/Inbox.md': FOUR } });
		await user.command('open-inbox');
		await user.idle();
		await whileWriting(TODAY, () => user.press('ArrowDown', 'Space', 'Space', 'Space'));
		await user.expectFiles({ 'Tasks/Inbox.md': listOf('oak'), [TODAY]: '- [x] ash\n- [x] elm\n- [x] fir\n' });
	});
});

describe('in an editor', () => {
	const open = (marked = FOUR.replace('ash', 'ash‸')) => user.open(marked, { notes: { [TODAY]: '' } });

	test.each([
		['its key', () => user.press('Control+z')],
		['the toolbar', () => user.run(() => void window.editor.undo())],
	])('an undo by %s takes back the move, not the typing before it', FAULT_HOOKS, async (_, undo) => {
		await open();
		await user.type(' tree');
		await whileWriting(TODAY, () => user.command('move-to-today').then(undo));
		await user.expectSaved({ 'A.md': FOUR.replace('ash', 'ash tree'), [TODAY]: '' });
	});

	test('so it does with nothing in the history, and the next move takes the same todo', FAULT_HOOKS, async () => {
		await open();
		await whileWriting(TODAY, async () => {
			await user.command('move-to-today');
			await user.press('Control+z');
			await user.command('move-to-tomorrow');
		});
		await user.expectSaved({ 'A.md': listOf('elm fir oak'), [TODAY]: '', [TOMORROW]: listOf('ash') });
	});

	test('an undo that waits never takes what is typed after it', FAULT_HOOKS, async () => {
		await open();
		await whileWriting(TODAY, async () => {
			await user.command('move-to-today');
			await user.press('Control+z', 'Control+z', 'ArrowDown', 'ArrowDown', 's');
		});
		await user.expectSaved({ 'A.md': listOf('ash elm firs oak'), [TODAY]: '' });
		await user.expectNotice(/you have gone on since/);
	});

	test('commands on the todo that is leaving act on the one that takes its place', FAULT_HOOKS, async () => {
		await open();
		await whileWriting(TODAY, () => commands('move-to-today', 'move-to-today', 'toggle-todo'));
		await user.expectSaved({ 'A.md': '- [x] fir\n- [ ] oak\n', [TODAY]: listOf('ash elm') });
	});

	test('so they do when another note has been opened by then', FAULT_HOOKS, async () => {
		await open();
		await user.configure({ notes: { 'B.md': listOf('yew') } });
		await whileWriting(TODAY, async () => {
			await commands('move-to-today', 'move-to-today', 'move-to-today');
			await user.switchTo('B.md');
		});
		await user.expectSaved({ 'A.md': listOf('oak'), 'B.md': listOf('yew'), [TODAY]: listOf('ash elm fir') });
	});

	test('an undo takes back at once what was typed after the move began', FAULT_HOOKS, async () => {
		await open();
		await whileWriting(TODAY, async () => {
			await user.command('move-to-today');
			await user.press('ArrowDown', 's', 'Control+z');
			await user.expectNote(FOUR);
		});
		await user.expectSaved({ 'A.md': listOf('elm fir oak'), [TODAY]: listOf('ash') });
	});

	test('what is typed after a move does not land before the next bullet', async () => {
		await open();
		await user.command('move-to-today');
		await user.idle();
		await user.type('s');
		await user.expectNote(listOf('elms fir oak'));
	});

	test('a selected line that has left leaves nothing selected', async () => {
		await open('«- [ ] ash\n»- [ ] elm\n');
		await user.command('move-to-today');
		await user.idle();
		await user.expectNote('‸- [ ] elm\n');
	});

	test('Tab on another todo does not wait', FAULT_HOOKS, async () => {
		await open();
		await whileWriting(TODAY, async () => {
			await user.command('move-to-today');
			await user.press('ArrowDown', 'ArrowDown', 'Tab');
			await user.expectNote(FOUR.replace('- [ ] fir', '\t$&'));
		});
		await user.expectSaved({ 'A.md': '- [ ] elm\n\t- [ ] fir\n- [ ] oak\n', [TODAY]: listOf('ash') });
	});

	test('what is typed in a todo during its move goes along', FAULT_HOOKS, async () => {
		await open();
		await whileWriting(TODAY, async (write) => {
			await user.command('move-to-today');
			await write.reached();
			await user.type(' tree');
		});
		await user.expectSaved({ 'A.md': listOf('elm fir oak'), [TODAY]: '- [ ] ash tree\n' });
		await user.press('Control+z');
		await user.expectSaved({ 'A.md': FOUR.replace('ash', 'ash tree'), [TODAY]: '' });
	});

	test('a todo that is deleted during its move does not arrive', FAULT_HOOKS, async () => {
		await open('«- [ ] ash\n»- [ ] elm\n');
		await whileWriting(TODAY, () => user.command('move-to-today').then(() => user.press('Backspace')));
		await user.expectNotice(/no longer in the note/);
		await user.expectSaved({ 'A.md': listOf('elm'), [TODAY]: '' });
	});

	test('a redo is given up if its todo is typed in meanwhile, and doubles nothing', FAULT_HOOKS, async () => {
		await open();
		await user.command('move-to-today');
		await user.idle();
		await user.press('Control+z');
		await user.idle();
		await whileWriting(TODAY, async (write) => {
			await user.press('Control+y');
			await write.reached();
			await user.press('Control+Home', 'End', 's');
		});
		await user.expectNotice(/cannot be redone/);
		await user.expectSaved({ 'A.md': FOUR.replace('ash', 'ashs'), [TODAY]: '' });
	});

	test('undoing the second of two moves to a new note leaves that note', async () => {
		await user.open(FOUR.replace('ash', 'ash‸'));
		await user.command('move-to-today');
		await user.press('ArrowDown');
		await user.command('move-to-today');
		await user.idle();
		await user.command('undo-move');
		await user.expectNotice(/was undone/);
		await user.expectSaved({ [TODAY]: listOf('ash') });
	});

	test('letters for the choice of a heading do not reach the note while it is being read', FAULT_HOOKS, async () => {
		await user.open('- [ ] ash‸\n- [ ] elm\n', { notes: { 'B.md': '# Work\n# Home\n' } });
		const read = await user.hold('read', 'B.md');
		await user.command('move-to-note');
		await user.pick('B');
		await user.type('Home\n');
		await read.release();
		await user.expectSaved({ 'A.md': listOf('elm'), 'B.md': '# Work\n# Home\n\n- [ ] ash\n' });
	});
});

test('Tab in the editor nests no todo under one that is leaving the note', FAULT_HOOKS, async () => {
	await user.open('- [ ] ash\n- [ ] elm‸\n- [ ] fir\n', { notes: { [TODAY]: '' } });
	await whileWriting(TODAY, async () => {
		await user.command('move-to-today');
		await user.press('ArrowDown', 'Tab');
	});
	await user.expectSaved({ 'A.md': '- [ ] ash\n\t- [ ] fir\n', [TODAY]: '- [ ] elm\n' });
});
