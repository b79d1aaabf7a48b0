// Runs steps through `Todos` and the journal, and judges each by the notes' text before, during and after it.
import { isDeepStrictEqual } from 'node:util';
import moment from 'moment';
import { DEFAULT_SETTINGS } from '../../src/settings/settings';
import { BulkJobs } from '../../src/vault/tasks/bulk-jobs';
import { DailyNotes } from '../../src/vault/tasks/daily-notes';
import { copiedSurroundingsIn, lacking, linksIn, twinsIn, wordsIn } from './note-words.js';
import { pick } from './property.js';
import { ACTIONS, OUTSIDE_CHANGES } from './random-vault-steps.js';
import { NO_EXCLUSIONS, vaultOf } from './todos.js';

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
	#removing;
	#hasFault = false;
	/** Once a fault has left a copy, or an undo has warned of one, a word no longer names one line. */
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
		this.jobs = new BulkJobs({
			store: this.store,
			dailyNotes: this.dailyNotes,
			readDate,
			exclusions: NO_EXCLUSIONS,
			isUnderWay: () => true,
			linkTo: ({ basename }) => `[[${basename}]]`,
		});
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
		[this.#hasFault, this.#removing] = [false, null];
		this.#arm(step.fault);
		const result = await (step.name in ACTIONS ? this.#act(step, before) : this.#revert(step, before));
		this.#arm(null);
		const after = await this.store.texts();
		this.tally.count(step.name, !isDeepStrictEqual(before, after));
		if (step.fault) this.tally.count(step.fault.name, this.#hasFault);
		if (this.#hasFault || result?.skipped?.length) this.#faulty.add(this.#origin);
		if (!this.#faulty.has(this.#origin)) this.#compare(before, after, result);
		const copied = this.#origin?.kind === 'bulk' ? copiedSurroundingsIn(after) : [];
		if (step.name in ACTIONS) this.#takes.get(this.#origin).undo.push(...copied);
		this.#hasTwins ||= twinsIn(after).length > 0 || result?.skipped?.length > 0;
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
			await this.#releaseRemoved();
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
		this.#owed = wordsIn(texts);
		const added = Array.from(
			{ length: { add: 1, retitle: 1, paste: 2 }[name] ?? 0 },
			(_, index) => `w${this.#words + index}z`,
		);
		this.#takes.set(origin, { undo: added, redo: [] });
		return this.todos
			.asOneStep(origin, (todos) => ACTIONS[name](this, todos, numbers))
			.catch((error) => {
				if (!(error instanceof NothingToPick || this.#hasFault || /exists already/.test(error.message))) throw error;
			});
	}

	/** The action under way is meant to double lines. */
	allowCopies() {
		this.#faulty.add(this.#origin);
	}

	async toRemove(noteIndex, nodeIndex) {
		const source = await this.source(noteIndex, nodeIndex);
		this.#removing = { note: source.note, title: source.seen.outline.nodeText(source.seen.nodes[0]) };
		await this.#releaseRemoved();
		return source;
	}

	/** A removal may take what its item owns just then. In a task file, that includes the text and plain items below it. */
	async #releaseRemoved() {
		const outline = this.#removing && (await this.store.read(this.#removing.note));
		if (!outline?.ok) return;
		const nodes = [...outline.nodes()];
		const tasksAndHeadings = nodes.filter((node) => !outline.isItem(node) || outline.at(node).todos > 0);
		const { note, title } = this.#removing;
		for (const item of nodes.filter((node) => outline.isItem(node) && outline.nodeText(node) === title)) {
			const next = tasksAndHeadings.find((node) => node >= outline.end(item));
			const words = wordsIn(
				outline.doc.toJSON().slice(item, note.path.startsWith('Tasks/') ? next : outline.end(item)),
			);
			this.#owed = lacking(this.#owed, words);
			this.#takes.get(this.#origin).redo.push(...words);
		}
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
		const copied = this.#origin?.kind === 'bulk' ? copiedSurroundingsIn(after) : [];
		if (!this.#hasTwins && lacking(doubled, copied).length) this.#problems.push(`${doubled} doubled`);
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
