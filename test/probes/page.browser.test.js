import { readFileSync } from 'node:fs';
import { icons } from 'lucide';
import { describe } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { probe } from './probe.js';

const [STYLES, CODE] = ['styles.css', 'main.js'].map((name) => readFileSync(name, 'utf8'));
const distinct = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, found]) => found))];
const variablesIn = (pattern) => distinct(STYLES, pattern).filter((name) => !name.startsWith('--todo-outliner'));

describe('on a desktop', () => {
	const user = useBrowser({ plugins: [], platform: 'linux' });
	const count = (selector) => user.page.locator(`.mod-root ${selector}`).count();

	for (const [selector, note, found, config] of [
		['.cm-line .cm-formatting-list', '‸x\n\n- a\n\n1. b', 2],
		['.cm-line .list-bullet', '‸x\n\n- a', 1],
		['.cm-line .task-list-label .task-list-item-checkbox', '‸x\n\n- [ ] a', 1],
		['.cm-line .cm-fold-indicator', '‸x\n\n- a\n\t- b', 1],
		['.cm-line .cm-formatting-header', '# ‸a', 1],
		['.HyperMD-list-line:not(.HyperMD-list-line-nobullet) .cm-indent', '- a\n\t- b\n\t\t- c', 3],
		['.HyperMD-list-line-nobullet .cm-indent', '- a\n\t- b\n\t  more', 1],
		['.cm-indent', '- a\n\t- b', 0, { showIndentGuide: false }],
		['[data-type=markdown] .markdown-source-view.mod-cm6 .cm-line.HyperMD-header.HyperMD-header-2', '## a', 1],
	]) {
		probe(`EDITOR_INTERNALS: ${JSON.stringify(note)} has ${found} of ${selector}`, found, async () => {
			await user.open(note, { config });
			await user.idle();
			return count(selector);
		});
	}

	probe('EDITOR_INTERNALS: an embed is an .internal-embed, and reading view a .markdown-reading-view', 1, async () => {
		await user.open('![[B]]', { notes: { 'B.md': 'b' } });
		await user.command('markdown:toggle-preview');
		await user.idle();
		return count('[data-type=markdown] .markdown-reading-view .internal-embed');
	});

	probe(
		"a parent's fold arrow takes a click on its bullet, and is drawn beside it",
		{ isOver: true, isBeside: true },
		async () => {
			await user.open('‸x\n\n- a\n\t- b');
			await user.idle();
			return user.run(() => {
				const range = document.createRange();
				range.selectNodeContents(document.querySelector('.list-bullet'));
				const { left, top, width, height } = range.getBoundingClientRect();
				return {
					isOver: document.elementFromPoint(left + width / 2, top + height / 2).closest('.cm-fold-indicator') !== null,
					isBeside: document.querySelector('.cm-fold-indicator svg').getBoundingClientRect().right <= left - 3,
				};
			});
		},
	);

	probe('a sidebar has its buttons in a .nav-header', true, () =>
		user.run(
			() => document.querySelector('.nav-header > .nav-buttons-container > .clickable-icon.nav-action-button') !== null,
		),
	);

	probe("the classes that the plugin borrows have rules in the app's styles", [], () =>
		user.run(() => {
			const rules = [...document.styleSheets]
				.flatMap((sheet) => [...sheet.cssRules].map(({ cssText }) => cssText))
				.join();
			const borrowed = [
				'nav-header',
				'nav-buttons-container',
				'clickable-icon',
				'tree-item-self',
				'is-clickable',
				'is-active',
			];
			return [...borrowed, 'task-list-item-checkbox', 'modal-button-container', 'view-content', 'mod-root'].filter(
				(name) => !rules.includes(`.${name}`),
			);
		}),
	);

	probe('every variable that the styles use without a fallback is defined', [], () =>
		user.run(
			(names) => names.filter((name) => !getComputedStyle(document.body).getPropertyValue(name)),
			variablesIn(/var\((--[\w-]+)\)/g),
		),
	);

	probe('every word in the code that names an icon of Lucide 0.446 has its icon', [], () => {
		const toKey = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());
		const names = distinct(CODE, /["']([a-z][a-z\d-]*)["']/g).filter((name) => toKey(name) in icons);
		return user.run((names) => names.filter((name) => !helper.require('obsidian').getIcon(name)), names);
	});
});

describe('on a phone', () => {
	const user = useBrowser({ plugins: [], platform: 'mobile' });

	probe('the body and Platform say so', [true, true, true, true], () =>
		user.run(() => {
			const { isMobile, isPhone } = helper.require('obsidian').Platform;
			return [isMobile, isPhone, document.body.hasClass('is-mobile'), document.body.hasClass('is-phone')];
		}),
	);

	probe(
		'the header floats over a note, whose scroller alone keeps clear by a variable',
		[true, true, true],
		async () => {
			await user.open('a');
			return user.run(() => {
				const { cm } = window.editor;
				const header = document.querySelector('.mod-root .view-header').getBoundingClientRect();
				const padding = () => parseFloat(getComputedStyle(cm.scrollDOM).paddingTop);
				const { top } = cm.dom.getBoundingClientRect();
				const answers = [top < header.bottom, top + padding() >= header.bottom];
				cm.scrollDOM.style.setProperty('--view-top-spacing-markdown', '7px');
				return [...answers, padding() === 7];
			});
		},
	);

	probe('a note that is opened takes the focus', true, () =>
		user.run(async () => {
			const leaf = app.workspace.getLeaf();
			await leaf.openFile(await helper.createNote('A.md', 'a'), { active: true });
			await helper.viewsOpened();
			return leaf.view.editor.hasFocus();
		}),
	);

	probe('ignoreSwipes: a swipe opens the drawer, unless it starts in such an element', [false, true], async () => {
		const opensWith = async (value) => {
			await user.run(
				(value) => app.workspace.getMostRecentLeaf().view.contentEl.setAttr('data-ignore-swipe', value),
				value,
			);
			await user.slide({ x: 40, y: 250 }, { x: 340, y: 250 });
			await user.idle();
			return user.run(() => !app.workspace.leftSplit.collapsed);
		};
		return [await opensWith(true), await opensWith(null)];
	});

	probe(
		'isDrawerBackdrop, isPinned: an open drawer is not pinned, and has a shade beside it',
		[false, true],
		async () => {
			await user.run(() => app.workspace.rightSplit.expand());
			await user.idle();
			return user.run(() => [
				app.workspace.rightSplit.isPinned,
				document.elementFromPoint(4, innerHeight / 2).matches('.workspace-drawer-backdrop'),
			]);
		},
	);

	probe('the navbar floats over the end of a view, within --view-bottom-spacing', [true, true], () =>
		user.run(() => {
			const { contentEl } = app.workspace.getMostRecentLeaf().view;
			contentEl.style.paddingBottom = 'var(--view-bottom-spacing, 0)';
			const { bottom } = contentEl.getBoundingClientRect();
			const { top } = document.querySelector('.mobile-navbar').getBoundingClientRect();
			return [bottom > top, bottom - parseFloat(getComputedStyle(contentEl).paddingBottom) <= top + 1];
		}),
	);
});
