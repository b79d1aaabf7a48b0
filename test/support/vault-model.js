// Runs random steps through `Todos` and the journal. It judges them by the notes' text alone, in which each line has a word of its own.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import moment from 'moment';
import { convert } from '../../src/core/operations/convert';
import { indent, moveDown, moveUp, outdent } from '../../src/core/operations/structure';
import { toggleTodos } from '../../src/core/operations/tick';
import { DEFAULT_SETTINGS } from '../../src/settings/settings';
import { BulkJobs } from '../../src/vault/tasks/bulk-jobs';
import { DailyNotes } from '../../src/vault/tasks/daily-notes';
import { pick } from './property.js';
import { vaultOf } from './todos.js';

const TODAY = '2030-01-10';
const ITEM_PLACES = ['before', 'after', 'first-child', 'last-child'];
const GROUP_PLACES = ['list-start', 'list-end', 'under-heading', 'note-end'];

const START = {
	'A.md':
		'top\n\n# w1z\n- [ ] w2z ^a\n\t- [x] w3z [[#^b]]\n\t- [ ] w4z\n- [x] w5z ^b\n  w6z\n\n## w7z\n1. [ ] w8z [[B#^c]]\n2. [-] w9z\n',
	'B.md':
		'top\n\nw10z [[A#^a]]\n\n* [ ] w11z ^c\n  * [ ] w12z ![[A#^b]]\n\n* [x] w13z ^a\n\n> [!todo] w14z\n> - [ ] w15z',
	'Tasks/T.md': 'top\n\n- [ ] w16z [[B#^a]]\n\nw17z\n\n- [x] w18z ^d\n- [ ] w19z\n',
	'2030-01-09.md':
		'top\n\n## Work\n- [ ] w20z ^e\n- [x] w21z [[Tasks/T#^d]]\n## Home\n- [/] w22z\n    - w23z [[2030-01-09#^e]]\n',
	[`${TODAY}.md`]: 'top\n\n## Work\n- [ ] w24z [[2030-01-09#^e]]\n',
};

const WORD = /w\d+z/g;
const wordsIn = (texts) => Object.values(texts).flatMap((text) => text.match(WORD) ?? []);
const twinsIn = (texts) =>
	wordsIn(texts)
		.sort()
		.filter((word, index, words) => word === words[index - 1]);

/** A carry-over copies the headings that today's note lacks, and its undo removes them. */
const copiedHeadingsIn = (texts) => twinsIn(Object.values(texts).flatMap((text) => text.match(/^#+ .*/gm) ?? []));

function lacking(words, others) {
	const present = new Set(others);
	return words.filter((word) => !present.has(word));
}

/** Maps the word on each link's line to the word on the line that the link leads to. */
function linksIn(texts) {
	const links = new Map();
	const named = (name) => Object.keys(texts).find((path) => `/${path}`.endsWith(`/${name}.md`));
	for (const [path, text] of Object.entries(texts))
		for (const [, word, name, id] of text.matchAll(/(w\d+z).*\[\[([^#\]]*)#\^([\w-]+)\]\]/g))
			links.set(word, new RegExp(`(w\\d+z).* \\^${id}$`, 'm').exec(texts[name ? named(name) : path] ?? '')?.[1]);
	return links;
}

/** Each action is given the model, the `Todos` of its entry, and some random numbers. */
const ACTIONS = {
	add: async (model, todos, [a, b]) => todos.add(await model.destination(a, b), { text: model.freshWord() }),
	retitle: async (model, todos, [a, b]) => {
		const source = await model.source(a, b);
		const title = source.seen.outline.nodeText(source.seen.nodes[0]);
		return todos.edit(source, { title: title.replace(/w\d+z/, `$& ${model.freshWord()}`).replace(/ \^[\w-]+$/, '') });
	},
	tick: async (model, todos, [a, b]) => todos.run(await model.source(a, b), toggleTodos),
	restructure: async (model, todos, [a, b, c]) =>
		todos.run(await model.source(a, b, true), pick([indent, outdent, moveUp, moveDown, convert], c)),
	remove: async (model, todos, [a, b]) => todos.remove(await model.source(a, b)),
	move: async (model, todos, [a, b, c, d]) => todos.move(await model.source(a, b, true), await model.destination(c, d)),
	moveToNewNote: async (model, todos, [a, b, c]) =>
		todos.move(await model.source(a, b), { newPath: `New ${c % 3}.md` }),
	moveMany: async (model, todos, [a, b, c, d]) => {
		const sources = [await model.source(a, b), await model.source(a + 1, d)];
		const { moves } = await todos.moveMany(sources, await model.destination(c, d), () => true);
		return { isCopy: moves.some((move) => move.isCopy), unlinked: moves.flatMap((move) => move.unlinked) };
	},
	complete: async (model, todos, [a, b]) =>
		todos.complete(await model.source(a, b), toggleTodos, () => model.dailyNotes.todaysLog()),
	archive: (model, todos, [a]) =>
		runJob(model.jobs.archive('', pick(['daily', { newPath: 'Archive.md' }, { note: model.note(a) }], a)), todos),
	carryOver: (model, todos) => runJob(model.jobs.carryOver(), todos),
};

async function runJob(job, todos) {
	for (const note of job.notes) await job.run(note, todos).catch(() => {});
}

/** Each takes a note's text, a random number and a new word. */
const OUTSIDE_CHANGES = {
	typeAtTop: (text, _, word) => text.replace(/^top/, `top ${word}`),
	typeInLine: (text, index, word) => text.replace(pick(text.match(WORD) ?? ['top'], index), `$& ${word}`),
	addItem: (text, index, word) => changeBlock(text, index, (block) => `${block}\n- [ ] ${word}`),
	deleteBlock: (text, index) => changeBlock(text, index, () => []),
	deleteNote: (text, index) => (index % 4 ? text : null),
};

/** A block is a line with the indented ones below it, which would else turn into code. */
function changeBlock(text, index, change) {
	const blocks = text.split(/\n(?!\n*[ \t>])/);
	return blocks.flatMap((block, at) => (at === index % blocks.length ? change(block) : block)).join('\n');
}

export const ACTION_NAMES = Object.keys(ACTIONS);
export const OUTSIDE_NAMES = Object.keys(OUTSIDE_CHANGES);
const numbers = fc.array(fc.nat(999), { minLength: 4, maxLength: 4 });

/** A step's `fault` comes just before one of its writes, which are counted from 0. */
export function stepsOf({ names, faults, filters }) {
	const fault = fc.record({ name: fc.constantFrom(...faults), write: fc.nat(3), numbers });
	const stepOf = (...choices) =>
		fc.record({
			name: fc.constantFrom(...choices),
			filter: fc.constantFrom(...filters),
			numbers,
			fault: fc.oneof({ weight: 3, arbitrary: fc.constant(null) }, fault),
		});
	// Any action ends a redo, so a redo that came at random would seldom have anything to do.
	const between = stepOf('undo', 'undo', ...names.filter((name) => !(name in ACTIONS)));
	const backAndForth = fc.tuple(stepOf('undo'), between, stepOf('redo'));
	const group = fc.oneof({ weight: 8, arbitrary: fc.tuple(stepOf(...names)) }, backAndForth);
	return fc.noBias(fc.array(group, { minLength: 1, maxLength: 40, size: 'max' })).map((groups) => groups.flat());
}

export class VaultModel {
	static steps = 0;
	#words = 100;
	/** Holds, for each action, the words that its undo and its redo may take away. */
	#takes = new Map();
	/** These words must be in some note after each write of the step under way. */
	#owed = [];
	#problems = [];
	#links = linksIn(START);
	#origin;
	#hasFault = false;
	/** Once a fault has left a copy, a word no longer names one line. */
	#hasTwins = false;
	/** An action that met a fault, or said that it skipped a note, may leave a copy or a stale link, and so may its redo. */
	#faulty = new Set();

	constructor(tally) {
		const { store, journal, todos } = vaultOf(START);
		Object.assign(this, { store, journal, todos, tally });
		const readDate = (text = TODAY, ...how) => moment(text, ...how);
		const settings = { current: { ...DEFAULT_SETTINGS, dailyHeading: '## Done' } };
		const plugin = { pluginOptions: () => ({}), pluginNote: () => null };
		this.dailyNotes = new DailyNotes({ store: this.store, settings, readDate, ...plugin });
		this.jobs = new BulkJobs(this.store, this.dailyNotes, () => false);
		// What is thrown here would pass for a failed write.
		this.store.afterWrite = async (path) => {
			const lost = lacking(this.#owed, wordsIn(await this.store.texts()));
			if (lost.length) this.#problems.push(`${lost} in no note after a write to ${path}`);
		};
	}

	freshWord = () => `w${this.#words++}z`;

	note = (index) => pick(this.store.list(), index);

	async source(noteIndex, nodeIndex, withHeadings = false) {
		const note = this.note(noteIndex);
		const outline = await this.store.read(note);
		const nodes = [...outline.nodes()].filter((node) => withHeadings || outline.isItem(node));
		if (!nodes.length) throw new NothingToPick();
		return { note, seen: { outline, nodes: [pick(nodes, nodeIndex)] } };
	}

	async destination(noteIndex, index) {
		const findTarget = (outline) => {
			const items = [...outline.nodes()].filter((node) => outline.isItem(node));
			if (index % 2 && items.length) return { place: pick(ITEM_PLACES, index >> 1), item: pick(items, index >> 3) };
			const headings = [...outline.headings()];
			return headings.length
				? { place: pick(GROUP_PLACES, index >> 1), heading: pick(headings, index >> 3) }
				: { place: 'note-end' };
		};
		return { note: this.note(noteIndex), findTarget };
	}

	/** Runs one step, and throws if it lost or doubled a line, or turned a link elsewhere. Resolves to its result. */
	async run(step) {
		VaultModel.steps++;
		if (!this.store.list().length) return undefined;
		if (step.name in OUTSIDE_CHANGES) return void (await this.#changeOutside(step));
		const before = await this.store.texts();
		this.#hasFault = false;
		this.#arm(step.fault);
		const result = await (step.name in ACTIONS ? this.#act(step, before) : this.#revert(step, before));
		this.#arm(null);
		const after = await this.store.texts();
		this.tally.count(step.name, !isDeepStrictEqual(before, after));
		if (step.fault) this.tally.count(step.fault.name, this.#hasFault);
		if (this.#hasFault || result?.skipped?.length) this.#faulty.add(this.#origin);
		if (!this.#faulty.has(this.#origin)) this.#compare(before, after, result);
		if (step.name === 'carryOver') this.#takes.get(this.#origin).undo.push(...copiedHeadingsIn(after));
		this.#hasTwins ||= twinsIn(after).length > 0;
		this.#dropBrokenLinks(after);
		if (this.#problems.length) throw new Error(JSON.stringify({ problems: this.#problems, before, after }, null, 1));
		return result;
	}

	#arm(fault) {
		let writes = 0;
		let failingPath;
		this.store.beforeWrite = async (path, options) => {
			if (path === failingPath) throw new Error('The write failed again.');
			// No store can trash a note only if it is unchanged. What comes in at that instant goes to the trash with it.
			if (writes++ !== fault?.write || (options?.isTrash && fault.name in OUTSIDE_CHANGES)) return;
			this.#hasFault = true;
			if (fault.name === 'failInNote') failingPath = path;
			if (!(fault.name in OUTSIDE_CHANGES)) throw new Error('The write failed.');
			// A move may keep a copy of what is deleted from its source meanwhile. Its undo takes that away.
			this.#takes.get(this.#origin).undo.push(...(await this.#changeOutside(fault)));
		};
	}

	/** Resolves to the words that the undo of the action under way may now take away. */
	async #changeOutside({ name, numbers: [a, b] }) {
		if (!this.store.list().length) return [];
		const { path } = this.note(a);
		const wordsOfNote = async () => wordsIn(this.store.find(path) ? [await this.store.text(path)] : []);
		const [before, isNew] = [await wordsOfNote(), !(await this.store.text(path))];
		await this.store.changeOutside(path, (text) => OUTSIDE_CHANGES[name](text, b, this.freshWord()));
		const after = await wordsOfNote();
		this.#dropBrokenLinks(await this.store.texts());
		// Whoever deletes a line while it is in two notes has deleted it, as if just before or after the move.
		const deleted = lacking(before, after);
		this.#owed = [...lacking(this.#owed, deleted), ...lacking(after, before)];
		// What fills a note that was just made is its template, and goes with it.
		return isNew ? after : deleted;
	}

	async #act({ name, numbers }, texts) {
		const origin = (this.#origin = { kind: name === 'archive' || name === 'carryOver' ? 'bulk' : 'edit' });
		const removed = name === 'remove' ? await this.#subtreeWords(numbers) : [];
		this.#owed = lacking(wordsIn(texts), removed);
		this.#takes.set(origin, { undo: /^(add|retitle)$/.test(name) ? [`w${this.#words}z`] : [], redo: removed });
		return this.todos
			.asOneStep(origin, (todos) => ACTIONS[name](this, todos, numbers))
			.catch((error) => {
				if (!(error instanceof NothingToPick || this.#hasFault || /exists already/.test(error.message))) throw error;
			});
	}

	/** In a task file, a task also owns the unindented text and plain items below it. */
	async #subtreeWords([a, b]) {
		const source = await this.source(a, b).catch(() => null);
		if (!source) return [];
		const { outline, nodes } = source.seen;
		const isTaskOrHeading = (node) => !outline.isItem(node) || outline.at(node).todos > 0;
		const next = [...outline.nodes()].find((node) => node >= outline.end(nodes[0]) && isTaskOrHeading(node));
		const end = source.note.path.startsWith('Tasks/') ? next : outline.end(nodes[0]);
		return wordsIn(outline.doc.toJSON().slice(nodes[0], end));
	}

	async #revert({ name, filter, numbers: [a] }, texts) {
		const { path } = this.note(a);
		const tests = {
			any: () => true,
			moves: ({ origin }) => origin.kind !== 'edit',
			note: ({ writes }) => writes.some(({ note }) => note.path === path),
		};
		const origin = (this.#origin = this.journal.next(name, tests[filter]));
		if (!origin) return null;
		this.#owed = lacking(wordsIn(texts), this.#takes.get(origin)[name]);
		return this.todos.alone(() => this.journal.revert(origin));
	}

	/** Finds what is wrong with a step that met no fault. */
	#compare(before, after, result) {
		const doubled = twinsIn(after);
		if (!this.#hasTwins && lacking(doubled, copiedHeadingsIn(after)).length) this.#problems.push(`${doubled} doubled`);
		if (result?.ok === false && !isDeepStrictEqual(before, after)) this.#problems.push('a refusal changed a note');
		const [links, words] = [linksIn(after), wordsIn(after)];
		for (const [word, target] of this.#hasTwins ? [] : this.#links)
			if (this.tally.count('link', links.has(word) && words.includes(target)) && links.get(word) !== target)
				this.#problems.push(`the link by ${word} left ${target}`);
	}

	#dropBrokenLinks(texts) {
		const links = linksIn(texts);
		for (const [word, target] of this.#links) if (links.get(word) !== target) this.#links.delete(word);
	}
}

class NothingToPick extends Error {}
