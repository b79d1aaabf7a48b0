import { ChangeSet } from '@codemirror/state';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holdsTag } from '../../../src/core/rows/holds-tag';
import { endingTag, withTagTerm } from '../../../src/core/rows/query';
import { RowRule } from '../../../src/core/rows/row-rule';
import { TreeModel } from '../../../src/core/rows/tree-model';
import { transitionOfChanges } from '../../../src/core/tracking/transition';
import { outlineOf } from '../../support/core.js';
import { Tally, check } from '../../support/property.js';

const NOTES = {
	'Work/Plan.md': '---\ntags: [job]\n---\n# Week\n- [ ] ash #later\n\t- [ ] bud #now\n- [ ] elm call mom #laterals',
	'My home/Café.md': '- [ ] fir mom call a-b #12\n- [ ] oak at -5 or 5" #now/soon #12th',
};
const ALL = 'ash bud elm fir oak';

function found(query, isTagWhole = true) {
	const rule = new RowRule({ query, isTagWhole });
	const names = Object.entries(NOTES).flatMap(([path, text]) => {
		const outline = outlineOf(text);
		const own = rule.forNote({ words: '', path });
		return [...outline.nodes()].filter((node) => own.wants(outline, node)).map((node) => outline.nodeText(node));
	});
	return names.map((name) => name.slice(0, 3)).join(' ');
}

test.each([
	['call mom', 'elm fir'],
	['"call mom"', 'elm'],
	['-"call  MOM"', 'ash bud fir oak'],
	['#job', 'ash bud elm'],
	['-#job', 'fir oak'],
	['job', ''],
	['-#later', 'elm fir oak'],
	['-week', 'fir oak'],
	['#now -#later', 'oak'],
	['path:work/', 'ash bud elm'],
	['path:cafe.md', 'fir oak'],
	['path:"My home/" mom', 'fir'],
	['-Path:Work', 'fir oak'],
	['mom elm OR oak', 'elm'],
	['ash OR fir OR oak', 'ash bud fir oak'],
	['path:home OR #later', 'ash bud fir oak'],
	['-#job OR bud', 'bud fir oak'],
	['oak or', 'oak'],
	['elm or fir', ''],
	['"OR"', 'oak'],
	['a-b', 'fir'],
	['"at -5"', 'oak'],
	['5"', 'oak'],
	['#12', 'fir oak'],
	['-#12', 'ash bud elm oak'],
	['“call mom” OR „at -5“', 'elm oak'],
	['－＃ｊｏｂ\u3000＂at -5＂ ＯＲ ｐａｔｈ：none', 'oak'],
	['"call m', 'elm'],
	['path:"My h', 'fir oak'],
	['OR elm OR', 'elm'],
	['elm OR OR oak', 'elm oak'],
	['mom OR # elm', 'elm'],
	['mom - OR elm', 'elm'],
])('%j finds %j', (query, names) => expect(found(query)).toBe(names));

test.each(['-', '--', '"', '""', '" ', '-"', 'OR', 'path:', '-path:', 'path:"', '#', '-#', '＃', '# OR -'])(
	'%j asks for nothing yet',
	(typed) => {
		expect([found(typed), found(`mom ${typed}`), found(`mom OR ${typed}`)]).toEqual([ALL, 'elm fir', 'elm fir']);
		expect(new RowRule({ query: typed }).readsText).toBe(false);
	},
);

test.each([
	['#jo', '#jo', 'ash bud elm'],
	['fir OR #Lat', '#lat', 'ash bud elm fir'],
	['#lat ', null, ''],
	['-#lat', null, ALL],
	['-#later', null, 'elm fir oak'],
	['-#1', null, ALL],
	['"a #lat', null, ''],
])('half typed, %j ends in the tag %j and finds %j', (typed, tag, names) =>
	expect([endingTag(typed), found(typed, false)]).toEqual([tag, names]),
);

test('a note holds the tags of its properties', () => {
	const outline = outlineOf(NOTES['Work/Plan.md']);
	expect(['#job', '#jo', '#now'].map((tag) => holdsTag(outline, tag))).toEqual([true, false, true]);
});

test('the names of a note and of a group count as text, and leave the wanted tags as they are', () => {
	const outline = outlineOf('- [ ] a #T');
	const rule = new RowRule({ query: 'plan today -late #t' }).forNote({ words: 'Plan', path: 'Plan.md' });
	const matchesUnder = (words) => rule.under(words).matches(outline, 0);
	expect(['Today Jan 2', 'Tomorrow', 'Today, late'].map(matchesUnder)).toEqual([true, false, false]);
	expect(rule.under('Today')).toBe(rule.under('Today Jan 2'));
	expect(rule.under('Today').wantedTags).toEqual(['#t']);
});

test.each([
	['a #Work -#b #c OR #d "#e" #12 #f, #work ＃仕事', ['#Work', '#仕事']],
	['#a OR', ['#a']],
])('%j demands the tags %j', (query, tags) => expect(new RowRule({ query }).wantedTags).toEqual(tags));

test.each([
	['', '#t '],
	['a', 'a #t '],
	['#T a', '#T a '],
	['#t/x', '#t/x #t '],
	['-#T a', 'a #t '],
	['a OR -#t', 'a #t '],
	['a OR #t', 'a OR #t #t '],
	['a OR ', 'a #t '],
	['a -', 'a #t '],
	['path:"a b ', 'path:"a b" #t '],
])('a click on #t makes %j into %j', (typed, text) => expect(withTagTerm(typed, '#t')).toBe(text));

test('after a click on a tag, any text demands it, and a second click changes nothing', () => {
	const piece = fc.constantFrom('a', ' ', ' ', '-', '"', '”', 'OR', '#', '#t', 'path:');
	check(2000, fc.array(piece), (pieces) => {
		const text = withTagTerm(pieces.join(''), '#t');
		expect(new RowRule({ query: text }).wantedTags).toContain('#t');
		expect(withTagTerm(text, '#t')).toBe(text);
	});
});

test('a filter finds what a simple oracle finds', () => {
	const tag = fc.constantFrom('#a', '#a/b', '#ab', '#c');
	const text = fc.array(fc.oneof(tag, fc.constantFrom('x', 'y', 'z')), { minLength: 1, maxLength: 3 });
	const term = fc.tuple(fc.constantFrom('', '-'), fc.oneof(tag, fc.constantFrom('x', 'y', '"x y"', 'path:P/')));
	const clauses = fc.array(fc.array(term, { minLength: 1, maxLength: 3 }), { maxLength: 3 });
	const chain = fc.array(text, { minLength: 1, maxLength: 4 });
	const tally = new Tally();
	check(1500, clauses, fc.array(tag, { maxLength: 1 }), chain, fc.constantFrom('P/N.md', 'N.md'), (...given) => {
		const [clauses, properties, chain, path] = given;
		const has = (wanted) => {
			if (wanted === 'path:P/') return path.includes('P/');
			if (wanted[0] === '#') return [...properties, ...chain.flat()].some((own) => `${own}/`.startsWith(`${wanted}/`));
			return chain.some((words) => words.join(' ').includes(wanted.replaceAll('"', '')));
		};
		const expected = clauses.every((clause) => clause.some(([sign, wanted]) => has(wanted) === !sign));
		tally.count('found', expected);
		tally.count('not found', !expected);

		const lines = chain.map((words, depth) => `${depth ? `${'\t'.repeat(depth - 1)}- [ ]` : '#'} ${words.join(' ')}`);
		const outline = outlineOf(`---\ntags: ${JSON.stringify(properties)}\n---\n${lines.join('\n')}`);
		const query = clauses.map((clause) => clause.map((parts) => parts.join('')).join(' OR ')).join(' ');
		const rule = new RowRule({ query }).forNote({ words: '', path });
		expect(rule.matches(outline, outline.lineCount - 1)).toBe(expected);
	});
	tally.expectShares({ found: 0.3, 'not found': 0.15 });
});

test('a parent that the filter leaves out still stands above a subtask that it finds', () => {
	const model = new TreeModel(outlineOf('- [ ] a\n\t- [ ] b #t\n\t- [ ] c\n- [ ] d'), new RowRule({ query: '#t -c' }));
	expect([[...model.rowLines()], model.progress(null).total]).toEqual([[0, 1], 1]);
});

test('under a filter, retyped properties find or lose all todos of the note, however many', () => {
	const model = new TreeModel(
		outlineOf(`---\ntags: a\n---\n# h${'\n- [ ] b'.repeat(200)}\n# i${'\n- [ ] b'.repeat(200)}`),
		new RowRule({ query: '-#ab' }),
	);
	const retype = (change) => {
		const changes = ChangeSet.of(change, model.outline.doc.length);
		model.follow(transitionOfChanges(model.outline, model.outline.apply(changes), changes));
		return model.rows.count;
	};
	expect([model.rows.count, retype({ from: 11, insert: 'b' }), retype({ from: 4, to: 5 })]).toEqual([402, 0, 402]);
});
