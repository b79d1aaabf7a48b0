import { expect, test } from 'vitest';
import { overwritten } from '../../../src/core/move/overwrite';
import { outlineOf } from '../../support/core.js';

const judge = (before, nodes, after) => overwritten({ outline: outlineOf(before), nodes }, outlineOf(after));

test.each([
	['writes back the empty note', '- [ ] a\n- [ ] b\n', [0, 1], ''],
	['has a twin of one of them', '- [ ] a\n- [ ] a\n- [ ] b', [1, 2], '- [ ] a'],
	['is as long as what had arrived', '- [ ] a\n', [0], '# T\n'],
	['has a todo much like one', '- [ ] Review the notes\n- [ ] Pay', [0, 1], '# T\n- [ ] Review the calendar\n'],
	['fills in todos of its own', '<% plan %>\n- [ ] call the bank\n', [1], '- [ ] stretch\n- [ ] call Ann\n'],
])('arrivals are overwritten by a template that %s', (_, before, nodes, after) =>
	expect(judge(before, nodes, after)).toEqual(nodes),
);

test('a template whose code makes a twin of one loses only the other', () =>
	expect(judge('<% habits %>\n- [ ] stretch\n- [ ] pay rent', [1, 2], '- [ ] stretch\n')).toEqual([2]));

test.each([
	['ticks both', '- [ ] ash one\n- [ ] elm two\n', [0, 1], '- [x] ash one\n- [x] elm two\n'],
	['ticks with Tasks, and edits the title', '# T\n- [ ] a\n', [1], '# U\n- [x] a ✅ 2030-01-01\n'],
	['makes the next occurrence', '- [ ] a 1\n', [0], '- [ ] a 2\n- [x] a 1\n'],
	['deletes one', '- [ ] a\n- [ ] b', [0, 1], '# T\n- [ ] a'],
	['deletes one of two twins', '- [ ] a\n- [ ] a', [0, 1], '# T\n\n- [ ] a'],
	['deletes a body', '- [ ] a\n  note', [0], '- [ ] a'],
	['rewords both', '# T\n- [ ] ash\n- [ ] elm\n', [1, 2], '# T\n- [ ] buy milk\n- [ ] call Ann\n'],
	['tidies the text, and adds a title', '- [ ] call  the bank...\n', [0], '# T\n- [ ] call the bank…\n'],
	['adds to them in another style', '- [ ] a\n\t- b\n', [0], '# T\n* [ ] a\n    * b\n    * c\n'],
	['keeps one that has no words', '- [ ] 🌱\n', [0], '# T\n- [x] 🌱\n'],
])('they are not by someone who %s', (_, ...given) => expect(judge(...given)).toEqual([]));
