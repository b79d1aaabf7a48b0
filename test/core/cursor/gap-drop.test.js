import { expect, test, vi } from 'vitest';
import { dropInGap } from '../../../src/core/cursor/gap-drop';
import { kindOfNote } from '../../../src/core/kinds/recognise';
import { placeNodes } from '../../../src/core/operations/place';
import { lineOf, outlineOf, readMarked, resultOf } from '../../support/core.js';
import { unmark } from '../../support/marked.js';

/** Drags X to the gap below the cursor's line, and `levels` to the right. */
function drop(marked, levels = 0) {
	const { outline, selection } = readMarked(marked);
	const dragged = lineOf(outline, 'X');
	const landing = dropInGap(
		outline,
		{ areItems: outline.isItem(dragged), leaving: [dragged] },
		{
			gap: outline.doc.lineAt(selection.main.head).number,
			rankBelow: () => outline.at(dragged).rank + levels,
			kind: kindOfNote(outline, false),
			isFolded: (node) => unmark(marked).folds.includes(node),
		},
	);
	return landing && resultOf(placeNodes(outline, [dragged], landing.target, '\t'));
}

test.each([
	['lands between two items', '- X\n- a‸\n- b', '- a\n- X\n- b'],
	['to the right makes a child', '- X\n- a‸\n- b', '- a\n\t- X\n- b', 1],
	['below a subtree keeps its level', '- X\n- a\n\t- b‸', '- a\n\t- b\n- X'],
	['above a first child takes no children away', '- X\n- a‸\n\t- b', '- a\n\t- X\n\t- b'],
	['below a fold goes no deeper than its child', '- X\n- a ⌄\n\t- b‸', '- a\n\t- b\n\t- X', 2],
	['in its own place may go to the left', '- a‸\n\t- X\n- b', '- a\n- X\n- b', -1],
	['in its own place passes no later sibling', '- a‸\n\t- X\n\t- b', '- a\n\t- X\n\t- b', -1],
	['below text goes above the list that follows', '- X\n# h\ntext‸\n- a', '# h\ntext\n- X\n- a'],
	['below a label starts a list there', '- X\n- a\nLater:‸', '- a\nLater:\n- X'],
	['also for the item just above it', '- a\n- X\nLater:‸', '- a\nLater:\n- X'],
	['below a label passes its points', '- X\n- a\nThanks:‸\n\t- tea', '- a\nThanks:\n\t- tea\n- X'],
	['below those stays below them', '- X\n- a\nThanks:\n\t- tea‸', '- a\nThanks:\n\t- tea\n- X'],
	['of a label’s only point in its own place does nothing', '- a\nLater:‸\n\t- X\n- b', null],
	['of it to the left outdents it', '- a\nLater:‸\n\t- X\n- b', '- a\nLater:\n- X\n- b', -1],
	['below a heading starts its list', '- X\n# h‸\n# i', '# h\n- X\n# i'],
	['between two paragraphs lands there', '- X\n# h\none‸\n\ntwo\n\n- a', '# h\none\n\n- X\n\ntwo\n\n- a'],
	['inside a paragraph lands below it', '- X\n# h\non‸\ne\n\ntwo', '# h\non\ne\n\n- X\n\ntwo'],
	['inside code lands below it', '- X\n# h\n```‸\na\n\nb\n```\n\ntwo', '# h\n```\na\n\nb\n```\n\n- X\n\ntwo'],
	['inside a quote lands below it', '- X\n# h\n> a‸\n>\n> b\n\ntwo', '# h\n> a\n>\n> b\n\n- X\n\ntwo'],
	['between a heading and its text lands there', '- X\n# h‸\none\n\n- a', '# h\n- X\n\none\n\n- a'],
	['in the properties lands below them', '---‸\na: b\n---\none\n\n- X', '---\na: b\n---\n- X\n\none'],
	['between two callouts lands there', '- X\n# h\n> [!a]‸\n\n> [!b]\n\nend', '# h\n> [!a]\n\n- X\n\n> [!b]\n\nend'],
	['above a first callout lands there', '- X\n# h‸\n> [!a]\n\nend', '# h\n- X\n\n> [!a]\n\nend'],
	['below a table passes its block id', '- X\n# h\n|a|\n|-|‸\n\n^t\n\nend', '# h\n|a|\n|-|\n\n^t\n\n- X\n\nend'],
	['at the end of a quoted list joins it', '- X\n# h\n> - a‸\n\nend', '# h\n> - a\n> - X\n\nend'],
	['past the blank line below that does not', '- X\n# h\n> - a\n‸\nend', '# h\n> - a\n\n- X\n\nend'],
	['below a closing rule lands above it', '- X\n# h\none\n\n---‸\n# i', '# h\none\n\n- X\n\n---\n# i'],
	['of a section goes past the text of another', '# X\n# a‸\ntext\n# b', '# a\ntext\n# X\n# b'],
	['of a section to the right makes a subsection', '# X\n# a‸\n# b', '# a\n## X\n# b', 1],
	['of the only section has nowhere to go', 'text‸\n# X', null],
])('a drop %s', (_, before, after, levels) => expect(drop(before, levels)).toBe(after));

test('above the lanes of a board, the mark is where the card lands: first in the first lane', () => {
	const outline = outlineOf('---\nkanban-plugin: board\n---\n\n## Lane\n\n- [ ] card');
	const hover = { gap: 3, rankBelow: () => 0, isFolded: () => false, kind: kindOfNote(outline, false) };
	expect(dropInGap(outline, { areItems: true, leaving: [] }, hover)).toMatchObject({ line: 6 });
});

test('once it knows the dragged items, a move of the pointer looks at a few lines, however many they are', () => {
	const outline = outlineOf('- [ ] a\n'.repeat(20_000));
	const carried = { areItems: true, leaving: Array.from({ length: 10_000 }, (_, line) => line) };
	const hover = { rankBelow: () => 0, isFolded: () => false, kind: kindOfNote(outline, false) };
	dropInGap(outline, carried, { ...hover, gap: 5 });
	const looks = vi.spyOn(outline, 'at');
	expect([5000, 15_000].map((gap) => dropInGap(outline, carried, { ...hover, gap }).line)).toEqual([10_000, 15_000]);
	expect(looks.mock.calls.length).toBeLessThan(100);
});
