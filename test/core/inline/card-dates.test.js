import moment from 'moment';
import { expect, test } from 'vitest';
import { fieldsOf } from '../../../src/core/dates/fields';
import { CardDates, cardDateSettings } from '../../../src/core/inline/card-dates';
import { setFields } from '../../../src/core/operations/set-fields';
import { Dialect } from '../../../src/core/outline/dialect';
import { Outline } from '../../../src/core/outline/outline';
import { factsByNode } from '../../../src/core/rows/grouped/node-facts';
import { toDoc } from '../../../src/core/text/note-text';

const GERMAN = { 'date-format': 'DD.MM.YYYY' };

function board(date, { own = {}, vault = {}, property = 'tags: a' }) {
	const settings = `%% kanban:settings\n\`\`\`\n${JSON.stringify(own)}\n\`\`\`\n%%\n`;
	const text = `---\nkanban-plugin: board\n${property}\n---\n## Next\n- [ ] a ${date} @@{10:00}\n\n${settings}`;
	return Outline.of(toDoc(text), new Dialect([], new CardDates(moment).under(vault)));
}
const CARD = 5;

test.each([
	['@{31.01.2030}', '@{05.02.2030}', { own: GERMAN }],
	['@{31.1.2030}', '@{05.02.2030}', { vault: GERMAN }],
	['@{01/31/30}', '@{02/05/30}', { own: { 'date-format': 'MM/DD/YY' }, vault: GERMAN }],
	['@{31-01-2030}', '@{05-02-2030}', { own: GERMAN, property: 'date-format: "DD-MM-YYYY"' }],
	['@{2030-01-31}', '@{2030-02-05}', { own: GERMAN }],
	['![[31.01.2030]]', '![[05.02.2030]]', { own: { 'date-trigger': '!' }, vault: GERMAN }],
	['due:{2030-01-31}', 'due:{2030-02-05}', { vault: { 'date-trigger': 'due:' } }],
	['📅{2030-01-31}', '📅{2030-02-05}', { own: { 'date-trigger': '📅' } }],
	['@[[Days/31.01.2030]]', '@[[Days/05.02.2030]]', { vault: GERMAN }],
	['@[[2030/01/31]]', '@[[2030/02/05]]', { vault: { 'date-format': 'YYYY/MM/DD' } }],
	[
		'@[Jan 31, 2030](Days/Jan%2031%2C%202030.md)',
		'@[Feb 5, 2030](Days/Feb%205%2C%202030.md)',
		{ own: { 'date-format': 'MMM D, YYYY' } },
	],
])('%s is read, and changed to %s', (before, after, settings) => {
	const outline = board(before, settings);
	const dated = [...factsByNode(outline)].flatMap(([node, { fields }]) => (fields.due ? [[node, fields.due]] : []));
	expect(dated).toEqual([[CARD, '2030-01-31']]);
	const edit = setFields({ due: '2030-02-05' })(outline, [CARD], {});
	expect(edit.after.doc.toString()).toBe(board(after, settings).doc.toString());
	expect(setFields({ due: null })(outline, [CARD], {}).after.nodeText(CARD)).toBe('a @@{10:00}');
});

test.each(['@{31.02.2030}', '@{soon}', '@[[Anna]]', '{31.01.2030}', '`@{31.01.2030}`'])('%s is no date', (text) =>
	expect(fieldsOf(board(text, { own: GERMAN }), CARD)).toEqual({}),
);

test('Kanban’s own format goes before that of daily notes, and that before the others', () => {
	const plugins = {
		kanban: { 'date-format': 'K' },
		dailyNotes: { format: 'D' },
		naturalDates: { format: 'N' },
		templates: { dateFormat: 'T' },
	};
	const formats = Object.keys(plugins).map((name) => {
		const format = cardDateSettings(plugins)['date-format'];
		plugins[name] = null;
		return format;
	});
	expect(formats).toEqual(['K', 'D', 'N', 'T']);
});
