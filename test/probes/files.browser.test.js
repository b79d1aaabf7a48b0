import { describe } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { probe } from './probe.js';

const user = useBrowser({ plugins: [] });

describe('reading and writing', () => {
	probe('`read` strips a byte-order mark, `process` keeps it, and both keep CRLF', ['a\r\nb', '\ufeffa\r\nb'], () =>
		user.run(async () => {
			const file = await app.vault.createBinary('A.md', new TextEncoder().encode('\ufeffa\r\nb').buffer);
			return [await app.vault.read(file), await app.vault.process(file, (text) => text)];
		}),
	);

	probe('`process` with a callback that throws rejects with that error, and writes nothing', [true, 'a', 0], () =>
		user.run(async () => {
			const [file, thrown] = [await helper.createNote('A.md', 'a'), new Error('Skip')];
			await window.whenIdle();
			let changes = 0;
			app.vault.on('modify', () => changes++);
			const caught = await app.vault
				.process(file, () => {
					throw thrown;
				})
				.catch((error) => error);
			await window.whenIdle();
			return [caught === thrown, await helper.stored('A.md'), changes];
		}),
	);

	probe(
		'a note that is not UTF-8 shows a replacement character, and stays as it is until edited',
		['caf\ufffd', [99, 97, 102, 233]],
		async () => {
			await user.run(() => void app.vault.createBinary('A.md', Uint8Array.of(99, 97, 102, 233).buffer));
			await user.idle();
			await user.switchTo('A.md');
			await user.save();
			return user.run(async () => [
				window.editor.getValue(),
				[...new Uint8Array(await app.vault.adapter.readBinary('A.md'))],
			]);
		},
	);

	probe('an editor holds LF, saves late, and then writes LF', ['a\r\nb', 'xa\nb'], async () => {
		await user.open('‸a\r\nb');
		await user.type('x');
		const atOnce = await user.stored('A.md');
		await user.save();
		return [atOnce, await user.stored('A.md')];
	});

	probe('no Markdown view is active while a sidebar is, but its file still is', [null, 'A.md'], async () => {
		await user.open('a');
		return user.run(() => {
			const { workspace } = app;
			workspace.setActiveLeaf(workspace.getLeavesOfType('file-explorer')[0], { focus: true });
			return [workspace.getActiveViewOfType(helper.require('obsidian').MarkdownView), workspace.getActiveFile().path];
		});
	});
});

describe('the index', () => {
	async function tasksIn(text) {
		await user.configure({ notes: { 'A.md': text } });
		await user.page.waitForFunction(() => app.metadataCache.getCache('A.md'));
		return user.run(() =>
			(app.metadataCache.getCache('A.md').listItems ?? []).map(({ position }) => position.start.line),
		);
	}

	probe('has no task inside `$$`', [4], () => tasksIn('$$\n- [ ] a\n$$\n\n- [ ] b'));
	probe('has no task inside a `%%` block', [4], () => tasksIn('%%\n- [ ] a\n%%\n\n- [ ] b'));
	probe('has a task after a `%%` that opens in mid-line', [1, 4], () => tasksIn('text %%\n- [ ] a\nend %%\n\n- [ ] b'));
});

describe('the reader', () => {
	const render = (text, selector) =>
		user.run(
			async ([text, selector]) => {
				const el = createDiv();
				await helper.require('obsidian').MarkdownRenderer.render(app, text, el, '', helper.plugin);
				return el.findAll(selector).length;
			},
			[text, selector],
		);

	probe('does not nest an item that is two spaces in under `1.`', 0, () => render('1. a\n  - b', 'li li'));
	probe('renders inline tags', 2, () => render('a <br><mark>b</mark>', 'p > :is(br, mark)'));
	probe('keeps the characters that stand for a row’s chips and code', 'a \ufdd0 \ufdef', () =>
		user.run(async () => {
			const el = createDiv();
			await helper.require('obsidian').MarkdownRenderer.render(app, '*a* \ufdd0 \ufdef', el, '', helper.plugin);
			return el.textContent.trim();
		}),
	);
	probe('wraps a line in one paragraph', 1, () => render('**a** b', ':scope > p'));

	probe('renders a screen of rows, and the report has the time for each', 150, async (report) => {
		const { count, msForEach } = await user.run(async () => {
			const { MarkdownRenderer } = helper.require('obsidian');
			const rows = Array.from({ length: 150 }, () => createDiv());
			const start = performance.now();
			await Promise.all(
				rows.map((el, index) => MarkdownRenderer.render(app, `**a** [[B]] #t ${index}`, el, '', helper.plugin)),
			);
			return {
				count: rows.filter((el) => el.find('strong')).length,
				msForEach: (performance.now() - start) / rows.length,
			};
		});
		report.measured = { msForEach };
		return count;
	});
});
