// A vault as years of use might leave it. Apart from its dates, which count from today, it is the same in each run.

export const NOTES = 40_000;
export const TODOS = 20_000;
/** Each todo's text has this, with a number of its own. */
export const TODO_NUMBER = /\bno\. (\d+)/;
/** This note is at the top of the views that sort by name. Its todos are in each view. */
export const WORKING_NOTE = 'Area 0/Project 0/Meetings/A plan.md';

const DAILY_NOTES = 730;
const TAGS = 400;
const WORDS =
	'call write review send order check draft book plan fix budget report garden invoice meeting trip kitchen contract slides tickets'.split(
		' ',
	);
const SUBFOLDERS = ['', 'Meetings/', 'Research/', 'Research/Sources/'];
const PRIORITIES = ['🔺', '⏫', '🔼', '🔽'];
const RULES = ['every week', 'every month', 'every 3 days'];

export function dayFromToday(days) {
	const date = new Date();
	date.setDate(date.getDate() + days);
	return date.toLocaleDateString('sv');
}

class VaultWriter {
	files = [];
	/** These are the numbers of the open todos with a due, scheduled or start date. */
	dated = [];
	todos = 0;
	#state = 1;
	#days = new Map();

	random() {
		this.#state = (this.#state * 48_271) % 2_147_483_647;
		return this.#state / 2_147_483_647;
	}

	below = (count) => Math.floor(this.random() * count);
	chance = (share) => this.random() < share;
	pick = (choices) => choices[this.below(choices.length)];
	words = (count) => Array.from({ length: count }, () => this.pick(WORDS)).join(' ');

	day(days) {
		if (!this.#days.has(days)) this.#days.set(days, dayFromToday(days));
		return this.#days.get(days);
	}

	/** A few tags are common, and most are rare. */
	tag() {
		const index = Math.floor(this.random() ** 3 * TAGS);
		const word = WORDS[index % WORDS.length];
		return index < WORDS.length ? word : `${word}/topic${index}`;
	}

	/** One date in a hundred has passed. */
	plannedDay() {
		return this.day(this.chance(0.01) ? -1 - this.below(30) : this.below(180));
	}

	todo(depth, doneShare) {
		const number = this.todos++;
		const isDone = this.chance(doneShare);
		const isDated = this.chance(depth ? 0.2 : 0.65);
		const parts = [`${'\t'.repeat(depth)}- [${isDone ? 'x' : ' '}]`, this.words(3 + this.below(5)), `no. ${number}`];
		if (this.chance(0.1)) parts.push(`[[Note ${this.below(NOTES / 2)}]]`);
		if (this.chance(0.4)) parts.push(`#${this.tag()}`);
		if (this.chance(0.25)) parts.push(this.pick(PRIORITIES));
		if (isDated && this.chance(0.08)) parts.push(`🔁 ${this.pick(RULES)}`);
		if (isDated) parts.push(`${this.pick(['📅', '📅', '📅', '⏳', '🛫'])} ${this.plannedDay()}`);
		if (isDone && this.chance(0.8)) parts.push(`✅ ${this.day(-1 - this.below(DAILY_NOTES))}`);
		if (isDated && !isDone) this.dated.push(number);
		return parts.join(' ');
	}

	list(count, doneShare) {
		let depth = -1;
		const lines = [];
		while (lines.length < count) {
			depth = this.chance(0.3) ? Math.min(depth + 1, 2) : 0;
			lines.push(this.todo(depth, doneShare));
		}
		return lines.join('\n');
	}

	note(path, todos, doneShare = 0.35) {
		const properties = `---\ncreated: ${this.day(-this.below(DAILY_NOTES))}\ntags:\n  - ${this.tag()}\n  - ${this.tag()}\n---`;
		const blocks = this.chance(0.3) ? [properties] : [];
		blocks.push(`# ${this.words(3)}`, this.words(20) + (this.chance(0.3) ? ` #${this.tag()}` : ''));
		if (todos) blocks.push(`## Todos${this.chance(0.15) ? ` #${this.tag()}` : ''}`, this.list(todos, doneShare));
		this.files.push({ path, text: `${blocks.join('\n\n')}\n`, mtime: this.below(1e9) });
	}
}

/** Returns the `files`, and the numbers of the `dated` open todos. The daily notes end yesterday. */
export function largeVault() {
	const writer = new VaultWriter();
	writer.note(WORKING_NOTE, 30);
	for (let age = 1; age <= DAILY_NOTES; age++) writer.note(`${writer.day(-age)}.md`, 1 + writer.below(6), 0.8);
	for (let index = 0; writer.files.length < NOTES; index++) {
		const folder = `Area ${writer.below(12)}/Project ${writer.below(25)}/${writer.pick(SUBFOLDERS)}`;
		const wanted = index % 9 ? 0 : 1 + writer.below(8);
		writer.note(`${folder}Note ${index}.md`, Math.min(wanted, TODOS - writer.todos));
	}
	if (writer.todos !== TODOS) throw new Error(`The vault has ${writer.todos} todos.`);
	return { files: writer.files, dated: writer.dated };
}
