// Each private member may be gone in the next version of Obsidian. Only the host can do without them itself.
import { expect, test } from 'vitest';
import { HOST_ONLY } from '../driver/marks.js';
import { useBrowser } from '../support/browser.js';

const user = useBrowser();

/** Switches the plugin on again after `spoil` has run in the page. */
async function reloadAfter(spoil) {
	await user.run(() => app.plugins.disablePluginAndSave('todo-outliner'));
	await user.run(spoil);
	await user.run(() => app.plugins.enablePluginAndSave('todo-outliner'));
}

test(
	"with every private member of the app throwing, the main job is done with Obsidian's defaults",
	HOST_ONLY,
	async () => {
		await reloadAfter(() => {
			const breakForPlugins = (owner, name) => {
				const value = owner[name];
				const get = () => {
					if (new Error().stack.split('\n')[2].includes('plugin:todo')) throw new Error(`${name} is gone.`);
					return value;
				};
				Object.defineProperty(owner, name, { get });
			};
			for (const name of ['plugins', 'hotkeyManager', 'internalPlugins']) breakForPlugins(app, name);
			breakForPlugins(app.vault, 'getConfig');
			breakForPlugins(app.metadataCache, 'isUserIgnored');
			delete window.CodeMirrorAdapter;
			window.breakForPlugins = breakForPlugins;
		});
		await user.open('- [ ] a #t\n- [ ] b‸', { config: { useTab: false, userIgnoreFilters: ['A.md'] } });
		await user.run(() => window.breakForPlugins(window.editor, 'cm'));
		await user.command('indent');
		await user.command('open-sidebar');
		await user.showScope('Vault');
		await user.row('b').waitFor();
		await user.press('End', 'Control+l');
		await user.expectNote('- [ ] a #t\n\t- [x] b');
		await user.page
			.getByRole('tree')
			.locator('a', { hasText: '#t' })
			.click({ modifiers: ['ControlOrMeta'] });
		await user.expectNotice(/Turn on the search/);
		await user.configure({ notes: { 'Tasks/Inbox.md': '- [ ] c\n' } });
		await user.command('open-inbox');
		await user.page.locator('.mod-root').locator(user.row('c')).locator('input').click();
		await user.expectFiles({ [`${await user.date()}.md`]: expect.stringContaining('- [x] c') });
	},
);

test('if an editor command cannot be widened, a plain one takes its place', HOST_ONLY, async () => {
	await reloadAfter(() => {
		const addCommand = app.commands.addCommand.bind(app.commands);
		app.commands.addCommand = (command) => addCommand({ ...command });
	});
	await user.inSidebar('- [ ] a\n- [ ] b', 'End');
	await user.command('indent');
	await user.expectNote('- [ ] a\n\t- [ ] b');
	expect(await user.run(() => 'todo-outliner:indent' in app.commands.editorCommands)).toBe(false);
});

test.each([
	null,
	'text',
	{ line: -1 },
	{ line: 0.5 },
	{ subpath: 7 },
	{ match: { content: 'a', matches: [null, ['0']] } },
])('a task list stays as it is for the ephemeral state %j', async (state) => {
	await user.configure({ notes: { 'Tasks/Inbox.md': 'Text.\n\n- [ ] a' } });
	await user.command('open-inbox');
	await user.page.locator('.mod-root').locator(user.row('a')).waitFor();
	await user.run((state) => app.workspace.getMostRecentLeaf().view.setEphemeralState(state), state);
	await user.idle();
	await user.expectView('todo-outliner-tasks');
});
