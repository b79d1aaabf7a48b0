// The Tasks plugin, 8.3, as far as another plugin meets it.

/** The toggle alone, for tests in Node: `(line, path) => string`. */
export const tasksToggle = (options = {}) => imitateTasks({ ...options, isInstalled: false });

/**
 * For `page.evaluate`, so it uses nothing outside itself.
 * `statuses` are `{ symbol, nextStatusSymbol, type }`. They take the place of `/` and `-`, or change the space and `x`.
 * `format` is 'tasksPluginEmoji' or 'dataview'. `today` is `YYYY-MM-DD`, for a fixed clock.
 * It knows "every [N] day|week|month|year", "every weekday", "every week on Monday" and "every month on the 3rd|last",
 * each also "when done". It throws on other rules that start with "every", where Tasks might understand them.
 */
export function imitateTasks({ isInstalled = true, today, statuses, format, ...chosen } = {}) {
	const described = (symbol, name, nextStatusSymbol, type) => ({
		symbol,
		name,
		nextStatusSymbol,
		availableAsCommand: true,
		type,
	});
	const core = [described(' ', 'Todo', 'x', 'TODO'), described('x', 'Done', ' ', 'DONE')];
	const given = statuses?.map(({ symbol, name = symbol, nextStatusSymbol, type }) =>
		described(symbol, name, nextStatusSymbol, type),
	) ?? [described('/', 'In Progress', 'x', 'IN_PROGRESS'), described('-', 'Cancelled', ' ', 'CANCELLED')];
	const settings = {
		globalFilter: '',
		taskFormat: format ?? 'tasksPluginEmoji',
		setCreatedDate: false,
		setDoneDate: true,
		setCancelledDate: true,
		recurrenceOnNextLine: false,
		statusSettings: {
			coreStatuses: core.map((status) => given.find(({ symbol }) => symbol === status.symbol) ?? status),
			customStatuses: given.filter((status) => !core.some(({ symbol }) => symbol === status.symbol)),
		},
		...Object.fromEntries(Object.entries(chosen).filter(([, value]) => value !== undefined)),
	};

	const known = Object.values(settings.statusSettings).flat();
	const lookUp = (symbol) => known.find((status) => status.symbol === symbol);
	const statusOf = (symbol) => lookUp(symbol) ?? { symbol, nextStatusSymbol: 'x', type: 'TODO' };

	const DAY_MS = 86_400_000;
	const INVALID = 'Invalid date';
	const now = () => today ?? new Date().toLocaleDateString('sv');
	const dateAt = (time) => (Number.isNaN(time) ? INVALID : new Date(time).toISOString().slice(0, 10));
	const anchorOf = ({ due, scheduled, start }) => due ?? scheduled ?? start;
	const checked = (date) => (dateAt(Date.parse(date)) === date ? date : INVALID);

	const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
	const RULE = new RegExp(
		String.raw`^every (?:(\d+) )?(weekday|day|week|month|year)s?( on (?:${WEEKDAYS.join('|')}|the (?:last|\d+[a-z]{2})))?( when done)?$`,
	);

	/** A rule that Tasks cannot read is lost from the line. */
	function readRule(words) {
		const rule = words.trim().replace(/(?<! on )\b[A-Z]/g, (capital) => capital.toLowerCase());
		const [, count = '1', unit, on = '', whenDone = ''] = RULE.exec(rule) ?? [];
		if (rule.startsWith('every ') && (!unit || (on && count !== '1')))
			throw new Error(`The imitation of Tasks does not know "${rule}".`);
		return unit && `every ${count === '1' ? unit : `${count} ${unit}s`}${on}${whenDone}`;
	}

	const DATE = String.raw`\d{4}-\d\d-\d\d`;
	const ID = String.raw`[\w-]+`;
	const PRIORITIES = { highest: '🔺', high: '⏫', medium: '🔼', low: '🔽', lowest: '⏬' };
	/** In the order of writing: the Dataview key, the signs, the value's pattern, and what is kept of it. */
	const FIELDS = [
		['id', '🆔', ID],
		['dependsOn', '⛔', `${ID}(?: *, *${ID} *)*`, (ids) => ids.replaceAll(' ', '')],
		['priority', '', Object.keys(PRIORITIES).join('|')],
		['repeat', '🔁', '[a-zA-Z0-9, !]+', readRule],
		['onCompletion', '🏁', '[a-zA-Z]+', (word) => /^(?:keep|delete)$/.exec(word.toLowerCase())?.[0]],
		['created', '➕', DATE, checked],
		['start', '🛫', DATE, checked],
		['scheduled', '⏳|⌛', DATE, checked],
		['due', '📅|📆|🗓', DATE, checked],
		['cancelled', '❌', DATE, checked],
		['completion', '✅', DATE, checked],
	];
	const isDataview = settings.taskFormat === 'dataview';

	function patternOf([key, signs, value]) {
		if (isDataview)
			return new RegExp(String.raw`(?:\[(?=[^\]]+\])|\((?=[^)]+\))) *${key}:: *(${value}) *[)\]](?: *,)?$`);
		if (key === 'priority') return new RegExp(`(${Object.values(PRIORITIES).join('|')})\ufe0f?$`);
		return new RegExp(`(?:${signs})\ufe0f? *(${value})$`);
	}

	/** Fields count only at the end of the text. Tags among them move in front of them all. */
	function readFields(body) {
		const task = { text: body };
		const tags = [];
		const takeLast = (pattern) => {
			const match = pattern.exec(task.text);
			if (match) task.text = task.text.slice(0, match.index).trim();
			return match?.[1];
		};
		for (let before; before !== task.text;) {
			before = task.text;
			for (const field of FIELDS) {
				const [key, , , keep = String] = field;
				const value = takeLast(patternOf(field));
				if (value) task[key] = keep(value);
			}
			const tag = takeLast(/(?:^|\s)(#[^ !@#$%^&*(),.?":{}|<>]+)$/);
			if (tag) tags.unshift(tag.trim());
		}
		// An impossible date costs the task its rule.
		if (anchorOf(task) === INVALID && !task.repeat?.endsWith('when done')) task.repeat = null;
		return { ...task, text: [task.text, ...tags].join(' ') };
	}

	function write(start, task) {
		const fields = FIELDS.filter(([key]) => task[key]).map(([key, signs]) =>
			isDataview ? `  [${key}:: ${task[key]}]` : `${signs && ` ${signs.split('|')[0]}`} ${task[key]}`,
		);
		return `${start} [${task.symbol}] ${task.text}${fields.join('')}${task.blockId}`;
	}

	function dateAfter(date, rule) {
		const [, count = 1, unit, on] = RULE.exec(rule);
		const from = new Date(date);
		if (on || unit === 'weekday') {
			const fits = (day) => {
				if (!on) return day.getUTCDay() % 6 !== 0;
				if (on.endsWith('last')) return new Date(day.getTime() + DAY_MS).getUTCDate() === 1;
				return on.endsWith(WEEKDAYS[day.getUTCDay()]) || parseInt(on.split(' ').at(-1)) === day.getUTCDate();
			};
			const following = Array.from({ length: 62 }, (_, index) => new Date(from.getTime() + (index + 1) * DAY_MS));
			return Number(following.find(fits));
		}
		const daysLater = { day: count, week: 7 * count }[unit];
		if (daysLater) return from.getTime() + daysLater * DAY_MS;
		const [year, month] = [from.getUTCFullYear(), from.getUTCMonth() + count * (unit === 'year' ? 12 : 1)];
		return Math.min(Date.UTC(year, month, from.getUTCDate()), Date.UTC(year, month + 1, 0));
	}

	/** The first status to do along the cycle, or else the first in progress. */
	function reopenedSymbol(doneSymbol) {
		let status = statusOf(doneSymbol);
		const cycle = known.map(() => (status = statusOf(status.nextStatusSymbol)));
		const first = (wanted) => cycle.find(({ type }) => type === wanted);
		return (first('TODO') ?? first('IN_PROGRESS'))?.symbol ?? ' ';
	}

	function nextOccurrence({ text, priority, repeat, onCompletion, symbol, ...dates }) {
		const next = { text, priority, repeat, onCompletion, symbol: reopenedSymbol(symbol), blockId: '' };
		if (settings.setCreatedDate) next.created = now();
		const anchor = anchorOf(dates);
		const nextAnchor = dateAfter(repeat.endsWith('when done') ? now() : anchor, repeat);
		// An impossible date has no distance from the anchor, and so lands on it.
		for (const key of ['start', 'scheduled', 'due'])
			if (dates[key]) next[key] = dateAt(nextAnchor + (Date.parse(dates[key]) - Date.parse(anchor) || 0));
		return next;
	}

	function toggleTask(start, symbol, body) {
		const [, text, blockId = ''] = /^(.*?)( \^[a-zA-Z\d-]+)?$/.exec(body);
		const [old, status] = [statusOf(symbol), statusOf(statusOf(symbol).nextStatusSymbol)];
		const task = { ...readFields(text.trim()), symbol: status.symbol, blockId };
		if (status.symbol === symbol) return write(start, task);
		const stamp = (key, type, isOn) => {
			if (status.type !== type) task[key] = null;
			else if (old.type !== type) task[key] = isOn && now();
		};
		stamp('completion', 'DONE', settings.setDoneDate);
		stamp('cancelled', 'CANCELLED', settings.setCancelledDate);
		const isCompleting = status.type === 'DONE' && old.type !== 'DONE';
		const tasks = isCompleting && task.onCompletion === 'delete' ? [] : [task];
		if (isCompleting && task.repeat) tasks[settings.recurrenceOnNextLine ? 'push' : 'unshift'](nextOccurrence(task));
		return tasks.map((each) => write(start, each)).join('\n');
	}

	function toggle(line) {
		const [, margin, marker, rest] = /^([\s>]*)([-*+]|\d+[.)])?([^]*)/.exec(line);
		// A tab after the marker hides the checkbox, so the line gets a second one.
		const [, symbol, body] = (marker && /^ +\[(.)\] *(.*)/u.exec(rest)) || [];
		if (!symbol) return marker ? `${margin}${marker} [ ]${rest}` : `${margin}- [ ] ${rest}`;
		const filtered = body.trim().replace(/ \^[a-zA-Z\d-]+$/, '');
		if (filtered.includes(settings.globalFilter)) return toggleTask(margin + marker, symbol, body.trim());
		// Outside the global filter, an unknown status leaves the brackets empty.
		return `${margin}${marker} [${lookUp(symbol)?.nextStatusSymbol ?? ''}] ${body}`;
	}

	if (!isInstalled) return toggle;

	const id = 'obsidian-tasks-plugin';
	const manifest = { id, name: 'Tasks', version: '8.3.0', dir: `${app.vault.configDir}/plugins/${id}` };
	const { Plugin } = helper.require('obsidian');
	// It has no `settings`, and no data.json until the user has changed something.
	const plugin = Object.defineProperty(new Plugin(app, manifest), 'apiV1', {
		get: () => ({
			executeToggleTaskDoneCommand: toggle,
			// A test plays the user in the dialog. Tasks answers a cancelled one with an empty text.
			editTaskLineModal: (line) => new Promise((close) => (window.tasksDialog = { line, close })),
		}),
	});
	const hasData = statuses || format || Object.values(chosen).some((value) => value !== undefined);
	plugin.load();
	// The one place where its settings show: a copy that its suggester takes at load.
	plugin.registerEditorSuggest({ settings: { ...settings }, onTrigger: () => null });
	app.plugins.plugins[id] = plugin;
	app.plugins.manifests[id] = manifest;
	app.plugins.enabledPlugins.add(id);
	return hasData && helper.savePluginData(id, settings);
}
