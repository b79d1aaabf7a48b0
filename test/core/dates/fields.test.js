import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '../../../src/core/dates/days';
import { dayOf, endOfWords, fieldValues, fieldsOf } from '../../../src/core/dates/fields';
import { changesForPlan, withFields } from '../../../src/core/dates/write-fields';
import { tokenize } from '../../../src/core/inline/tokenize';
import { planFor, removePlan, setFields, setRepeat } from '../../../src/core/operations/set-fields';
import { Outline } from '../../../src/core/outline/outline';
import { paragraphOf } from '../../../src/core/outline/paragraph';
import { toDoc } from '../../../src/core/text/note-text';
import { operate } from '../../support/core.js';
import { Tally, check } from '../../support/property.js';

const [A, B, C] = ['2030-01-01', '2030-01-02', '2030-01-03'];
const plan = (text, day) => withFields(text, changesForPlan(fieldValues(tokenize(text)), day));

test.each([
	[`a 📅 ${A} ⏳ ${B} 🛫 ${C}`, { due: A, scheduled: B, start: C }],
	[`a ✅ ${A} ➕ ${B} ❌ ${C}`, { completion: A, created: B, cancelled: C }],
	[`a 🗓️  ${A} ⌛${B} #tag ^id`, { due: A, scheduled: B }],
	[`a 🔺️ 🔁 every week on Monday 📅 ${A}`, { priority: 'highest', repeat: 'every week on Monday', due: A }],
	[`a [due:: ${A}] (scheduled::${B} ) [Priority:: High]`, { due: A, scheduled: B, priority: 'high' }],
	[`a [due:: [[${A}]]] [start:: ${B}T09:30] [repeat:: every day]`, { due: A, start: B, repeat: 'every day' }],
	[`a @{${A}} @@{10:00}`, { due: A }],
	[`a @[[${A}]]`, { due: A }],
	[`call 📅 ${A} about it`, { due: A }],
	[`a 📅 ${A} 📅 ${B}`, { due: A }],
	['a 📅 2028-02-29', { due: '2028-02-29' }],
	[`a 📅\u00a0${A} ⏳\u202f${B} b [start::\u00a0${C}]`, { due: A, scheduled: B, start: C }],
	[`a [due:: ${A}T10:00:00.123+01:00] (start:: ${B}T23:30Z)`, { due: A, start: B }],
	[`a [due:: ${A}T10:00[Europe/Paris]], [priority:: low],`, { due: A, priority: 'low' }],
	[`a @[${A}](Days/${A}.md)`, { due: A }],
	[`a @[[Days/${A}|Tuesday]]`, { due: A }],
	...['⏫ a', '#task ⏫ a', '**⏫ a**', 'a ⏫ [[b]]', 'a ⏫, #b'].map((text) => [text, { priority: 'high' }]),
	[`a #home📅 ${A}`, { due: A }],
	['call ⏫ #home %% x %% [project:: y] ^id', { priority: 'high' }],
	[`call ⏫ 📅 ${A} about it`, { priority: 'high', due: A }],
	['call ⏫\nabout it', { priority: 'high' }],
	['press the 🔼 key twice', {}],
	['press 🔼 🔽 or 🔺. Then 🔁 to reload', {}],
	[`a %% 📅 ${A} ⏫ %% <!-- [due:: ${A}] -->`, {}],
	[`call 📅${A} about it`, {}],
	[`a 📅 2030-02-29 ⏳ 2030-13-01 🛫 ${A}1`, {}],
	[`a \`📅 ${A} ⏫\` \`\`[due:: ${A}] \` \`\``, {}],
	[`[[Plan 📅 ${A} ⏫]] due:: ${A} [overdue:: ${A}] [priority:: urgent]`, {}],
])('%s has %j', (text, values) => expect(fieldValues(tokenize(text))).toEqual(values));

test.each([
	[{ due: B, scheduled: A, start: C }, A],
	[{ due: B, scheduled: C, start: A }, B],
	[{ scheduled: C, start: A }, C],
	[{ start: A, created: B }, A],
	[{ completion: A }, null],
])('the day of %j is %s', (values, day) => expect(dayOf(values)).toBe(day));

test.each([
	['a ^id', { due: A }, `a 📅 ${A} ^id`],
	['', { due: A }, `📅 ${A}`],
	[`a 📆${B} #t`, { due: A }, `a 📆${A} #t`],
	[`a (due::${B}) b`, { due: A }, `a (due::${A}) b`],
	[`a [due:: [[${B}]]] [start:: ${B}T09:30]`, { due: A, start: C }, `a [due:: [[${A}]]] [start:: ${C}T09:30]`],
	[`a @{${B}}`, { due: A, priority: 'low' }, `a @{${A}} 🔽`],
	['a 📅 2030-02-30', { due: A }, `a 📅 ${A}`],
	[`a \`📅 ${B}\``, { due: A }, `a \`📅 ${B}\` 📅 ${A}`],
	['a (priority:: low) ^id', { due: A }, `a (priority:: low) (due:: ${A}) ^id`],
	[`a  [start:: ${B}]`, { priority: 'high' }, `a  [priority:: high]  [start:: ${B}]`],
	['a ⏫️ [priority:: low]', { priority: 'medium' }, 'a 🔼 [priority:: medium]'],
	[`a 📅 ${A} b ⏳ ${B} @{${C}} ^id`, { due: null }, `a b ⏳ ${B} ^id`],
	[`⏫ a ⏬`, { priority: null }, 'a'],
	['press the 🔼 key', { priority: 'high' }, 'press the 🔼 key ⏫'],
	['press the 🔼 key', { priority: null }, 'press the 🔼 key'],
	[`a 📅\u00a0${B}`, { due: A }, `a 📅\u00a0${A}`],
	[`a [due:: ${B}T10:00:00.5-05:00]`, { due: A }, `a [due:: ${A}T10:00:00.5-05:00]`],
	[`a [due:: ${A}], [start:: ${B}]`, { due: null }, `a [start:: ${B}]`],
	[`a [due:: ${A}], [start:: ${B}]`, { start: null }, `a [due:: ${A}]`],
	[`a [due:: ${A}], [start:: ${B}]`, { priority: 'low' }, `a [priority:: low], [due:: ${A}], [start:: ${B}]`],
	[`a [due:: ${A}], [start:: ${B}]`, { completion: A }, `a [due:: ${A}], [start:: ${B}], [completion:: ${A}]`],
	[
		'a #t ^id',
		{ due: A, scheduled: B, repeat: 'every day', priority: 'high' },
		`a #t ⏫ 🔁 every day ⏳ ${B} 📅 ${A} ^id`,
	],
	[`a ⏫ ✅ ${B} #t`, { due: A, start: A }, `a ⏫ 🛫 ${A} 📅 ${A} ✅ ${B} #t`],
	[`a 📅 ${A} b`, { priority: 'high' }, `a 📅 ${A} b ⏫`],
	[`a📅 ${A}`, { priority: 'high' }, `a ⏫ 📅 ${A}`],
	[`a\nb 📅 ${A}`, { repeat: 'every day' }, `a 🔁 every day\nb 📅 ${A}`],
	[`a (due:: ${A})`, { repeat: 'every day' }, `a (repeat:: every day) (due:: ${A})`],
	[`a 🔁 every blue moon 📅 ${A}`, { repeat: 'every day' }, `a 🔁 every day 📅 ${A}`],
	['a 🔁 weekly', { repeat: 'every week' }, 'a 🔁 every week'],
	[`a 🔁 every day 📅 ${A}`, { repeat: null }, `a 📅 ${A}`],
	[`a [due:: ${A}], then b`, { due: null }, 'a, then b'],
	[`a @[${B}](My%20days/${B}.md)`, { due: A }, `a @[${A}](My%20days/${A}.md)`],
	[`**a 📅 ${A}**`, { due: null }, '**a**'],
	[`see [[a]], [due:: ${A}] then b`, { due: null }, 'see [[a]], then b'],
	[`a [project:: [[b]]], [due:: ${A}]`, { due: null }, 'a [project:: [[b]]]'],
	[
		`a @[[2030/${B}]] @[${B}](2030/01/${B}.md)`,
		{ due: '2031-02-05' },
		'a @[[2031-02-05]] @[2031-02-05](2031-02-05.md)',
	],
	[`a @[[Days/${B}]]`, { due: A }, `a @[[Days/${A}]]`],
	[`a %% 📅 ${B} %%`, { due: A }, `a %% 📅 ${B} %% 📅 ${A}`],
])('%j with %j is %j', (text, changes, result) => expect(withFields(text, changes)).toBe(result));

test.each(['a #t‸', `a‸ ⏫ 📅 ${A} #t [start:: ${B}]`, `a 📅 ${A} b‸`, `a 📅 ${A} b‸ ⏫ 🆔 x`, `‸📅 ${A}`])(
	'more words belong at %s',
	(marked) => expect(endOfWords(marked.replace('‸', ''))).toBe(marked.indexOf('‸')),
);

test("Tasks' spelling counts only for a line that has none of its own", () => {
	expect(withFields('a', { due: A }, 'dataview')).toBe(`a  [due:: ${A}]`);
	expect(withFields('a ⏫', { due: A }, 'dataview')).toBe(`a ⏫ 📅 ${A}`);
});

test.each([
	['a deadline ahead stays', `a 📅 ${C}`, `a ⏳ ${B} 📅 ${C}`],
	['a deadline before the day moves, alone', `a 📅 ${A}`, `a 📅 ${B}`],
	['a deadline on the day is enough', `a 📅 ${B}`, `a 📅 ${B}`],
	['an old plan follows the deadline', `a ⏳ ${A} 📅 ${A}`, `a ⏳ ${B} 📅 ${B}`],
	['a plan after the deadline does too', `a ⏳ ${C} 📅 ${A}`, `a ⏳ ${B} 📅 ${B}`],
	['a plan moves up to the deadline', `a ⏳ ${A} 📅 ${B}`, `a ⏳ ${B} 📅 ${B}`],
	['a todo with no date gets no deadline', 'a ^id', `a ⏳ ${B} ^id`],
	['an earlier start stays', `a 🛫 ${A}`, `a 🛫 ${A} ⏳ ${B}`],
	['a later start moves', `a 🛫 ${C} 📅 ${C}`, `a 🛫 ${B} ⏳ ${B} 📅 ${C}`],
	['the spelling is that of the line', `a [due:: ${C}]`, `a [scheduled:: ${B}] [due:: ${C}]`],
	["a card's date is a deadline", `a @{${C}}`, `a @{${C}} ⏳ ${B}`],
	["a card's date that has passed moves", `a @{${A}}`, `a @{${B}}`],
])('in a plan, %s', (_, text, planned) => expect(plan(text, B)).toBe(planned));

test('any todo that is planned for a day has that day, has started by then, and keeps a deadline ahead', () => {
	const day = fc.nat(4).map((count) => addDays(A, count));
	const spellings = ['📅 D', '⏳ D', '🛫 D', '[due:: D]', '(scheduled:: D)', '@{D}', '`📅 D`', '⏫', '#tag', 'word'];
	const part = fc.tuple(fc.constantFrom(...spellings), day).map(([spelling, date]) => spelling.replace('D', date));
	check(500, fc.array(part, { maxLength: 4 }), day, (parts, wanted) => {
		const text = ['a', ...parts, '^id'].join(' ');
		const result = plan(text, wanted);
		const [old, now] = [text, result].map((each) => fieldValues(tokenize(each)));
		const words = (each) => withFields(each, { due: null, scheduled: null, start: null });
		expect(dayOf(now)).toBe(wanted);
		expect((now.start ?? wanted) <= wanted).toBe(true);
		expect(now.due).toBe(old.due && (old.due > wanted ? old.due : wanted));
		expect(words(result)).toBe(words(text));
		expect(plan(result, wanted)).toBe(result);
	});
});

test('a plan and a rule leave closed todos alone', () => {
	const note = `«- [x] a 📅 ${A}\n- [-] b ⏳ ${A}\n- [/] c»`;
	expect(operate(planFor(B), note)).toContain(`- [x] a 📅 ${A}\n- [-] b ⏳ ${A}\n- [/] c ⏳ ${B}`);
	expect(operate(removePlan, note)).toBe(note);
	expect(operate(setRepeat('every day', B), note)).toContain(
		`a 📅 ${A}\n- [-] b ⏳ ${A}\n- [/] c 🔁 every day 📅 ${B}`,
	);
});

test('only todos get a date, and their margins and trailing spaces stay', () => {
	expect(operate(setFields({ due: A }), '«# h\n> 1.  [/] a  \n- b\n-\t[x]»')).toBe(
		`«# h\n> 1.  [/] a 📅 ${A}  \n- b\n-\t[x] 📅 ${A}»`,
	);
	expect(operate(setFields({ due: A }), '- b‸')).toBe('not-applicable');
});

test.each([
	['a new date goes on the first line', '- [ ] a‸  \n  b ^id', A, `- [ ] a 📅 ${A}  \n  b ^id`],
	['a date on a wrapped line is changed', `> - [ ] a‸\n>   b 📅 ${B}`, A, `> - [ ] a\n>   b 📅 ${A}`],
	['a line with only the date goes with it', `- [ ] a‸\n  @{${B}}\n  b`, null, '- [ ] a\n  b'],
	['a comment keeps its date', `- [ ] a‸ %% x\n  📅 ${B} %%`, A, `- [ ] a %% x\n  📅 ${B} %% 📅 ${A}`],
	['a comment that runs on gets none', `- [ ] a‸ %% 📅 ${B}\n\n  %%`, A, `- [ ] a 📅 ${A} %% 📅 ${B}\n\n  %%`],
])('%s', (_, before, due, after) => expect(operate(setFields({ due }), before).replace('‸', '')).toBe(after));

test('a todo is passed over only if reading it would find no field', () => {
	const parts = ['a', ' ', '\n  ', '%%', '`', ' ⏫', ` 📅 ${A}`, ` [due:: ${B}]`, ` @{${C}}`, ' 🔁 every day'];
	const tally = new Tally();
	check(1000, fc.array(fc.constantFrom(...parts), { maxLength: 4 }), (chosen) => {
		const outline = Outline.of(toDoc(`- [ ] a${chosen.join('')}`));
		const read = fieldValues(paragraphOf(outline, 0));
		tally.count('fields', Object.keys(read).length > 0);
		expect(fieldsOf(outline, 0)).toEqual(read);
	});
	tally.expectShares({ fields: 0.3 });
});
