import { ChangeSet } from '@codemirror/state';
import { load } from 'js-yaml';
import { expect, test, vi } from 'vitest';
import { noteTags } from '../../../src/core/tags/note-tags';
import { inheritedTags, ownTags } from '../../../src/core/tags/todo-tags';
import { lineOf, outlineOf } from '../../support/core.js';

vi.mock('js-yaml', async (original) => {
	const yaml = await original();
	return { ...yaml, load: vi.fn(yaml.load) };
});

test.each([
	['tags: [a, b/c]', '#a #b/c'],
	['tags:\n  - a\n  - "#b"\n  - \'c\'', '#a #b #c'],
	['tags:\n- a # why\n-\n- b\nother:\n- c', '#a #b'],
	['tags: [\n  a,\n  b\n  ]', '#a #b'],
	['tags: [\n  a,\n  b\n]', '#a #b'],
	['tags: a', '#a'],
	['tags: a, b c', '#a #b #c'],
	['tags: "#a #b"', '#a #b'],
	['Tags: [Café, 仕事, 🔥]', '#Café #仕事 #🔥'],
	['"tags": [a, A, "#a"]', '#a'],
	['created: {{date}}\ntags: [a]', '#a'],
	['tags: [2030, "12", two words, a.b, "", "#", "[[a]]", [b], null, y2030]', '#y2030'],
	['tags: #a', ''],
	['tags:', ''],
	['# tags: a', ''],
	['tag: a\nhashtags: b\nmore:\n  tags: c', ''],
	['about: |\n  tags: a', ''],
	['tags: [a', ''],
	['title: a: b\ntags: [a]', ''],
	['- tags: a', ''],
])('the properties %j have the tags %j', (yaml, tags) =>
	expect(noteTags(outlineOf(`---\n${yaml}\n---\n- [ ] a #own`)).join(' ')).toBe(tags),
);

test.each(['', '---\n---', '---\ntags: a', '\n---\ntags: a\n---', 'tags: a'])('%j has no properties', (text) =>
	expect(noteTags(outlineOf(text))).toEqual([]),
);

test('properties are parsed only if they name tags, and not again for typing below them', () => {
	load.mockClear();
	noteTags(outlineOf('---\ntitle: a\n---\ntags: a'));
	expect(load).toHaveBeenCalledTimes(0);
	const outline = outlineOf('---\ntags: once\n---\n- [ ] a');
	const typed = outline.apply(ChangeSet.of({ from: outline.doc.length, insert: 'b' }, outline.doc.length));
	expect([noteTags(outline), noteTags(typed)]).toEqual([['#once'], ['#once']]);
	expect(load).toHaveBeenCalledTimes(1);
});

test('a todo has its own tags, and inherits those above it', () => {
	const outline = outlineOf(
		'---\ntags: n\n---\n# A #h\n## B #old\n## C #H\n- d #i `#code`\n\t- [ ] e #s\n\t- [ ] todo %% #c %%\n\t  #w #W',
	);
	const todo = lineOf(outline, 'todo');
	expect([ownTags(outline, todo), inheritedTags(outline, todo)]).toEqual([['#w'], ['#n', '#h', '#i']]);
});
