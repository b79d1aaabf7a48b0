import type { Extension } from '@codemirror/state';
import { Component, type App } from 'obsidian';
import { editorExtensions } from '../editor/extensions';
import { openItem } from '../editor/keys/typing-keys';
import { asTickCommand } from '../editor/ticking/gestures';
import type { SettingsStore } from '../settings/store';
import type { CutMark } from '../ui/clipboard/cut-mark';
import type { Dragging } from '../ui/drag/dragging';
import { DoubleClicks } from '../ui/input/double-clicks';
import type { InputQueue } from '../ui/input/queue';
import { optional } from '../ui/optional';
import type { TaskFiles } from '../vault/tasks/task-files';
import type { Todos } from '../vault/todos';
import type { Notes } from './notes';
import { isLeftToPeer } from './peers';
import { EDITOR_INTERNALS, isSettingOn, mapVimOpenLine, wrapCheckboxCommands } from './private-api';
import { ReadingTicks } from './reading-ticks';
import type { StatusSource } from './status-source';
import { indentUnitOf } from './vault-adapters';

const INDENT_CLASS = 'todo-outliner-indent-headings';

interface EditorNeeds {
	app: App;
	settings: SettingsStore;
	statuses: StatusSource;
	taskFiles: Pick<TaskFiles, 'includes'>;
	todos: Pick<Todos, 'outcomeOf' | 'run' | 'isBusyWith' | 'underWay'>;
	notes: Pick<Notes, 'read'>;
	input: InputQueue;
	cutMark: CutMark;
	dragging: Dragging;
}

/** Keeps the editors, Obsidian's checkboxes, Vim and the look of headings in step with the settings. */
export class EditorSetup extends Component {
	/** Obsidian reads this same array again whenever it is told to update its editors. */
	readonly extension: Extension[] = [];
	private readonly bodies = new Set<HTMLElement>();
	/** Only a tick that has moved lines makes a second half stray. */
	private readonly doubleClicks = new DoubleClicks(() => () => false);
	private unmapVim: (() => void) | null = null;

	constructor(private readonly needs: EditorNeeds) {
		super();
		this.buildExtension();
	}

	override onload(): void {
		const { app, settings, statuses } = this.needs;
		const { workspace } = app;
		let isLoaded = true;
		this.register(() => (isLoaded = false));
		const update = () => {
			this.buildExtension();
			workspace.updateOptions();
			this.apply();
		};
		this.register(settings.onChange(update));
		this.register(statuses.onChange(update));
		this.registerEvent(workspace.on('window-open', ({ doc }) => this.apply(doc.body)));
		this.registerEvent(workspace.on('window-close', ({ doc }) => this.bodies.delete(doc.body)));
		// No event tells of a peer being enabled or disabled, so look again whenever a note is opened.
		this.registerEvent(workspace.on('active-leaf-change', () => this.apply()));
		workspace.onLayoutReady(() => {
			if (!isLoaded) return;
			workspace.iterateAllLeaves(({ view }) => void this.bodies.add(view.containerEl.doc.body));
			this.apply(workspace.containerEl.doc.body);
			optional('Obsidian’s checkbox commands', () => this.register(wrapCheckboxCommands(app, asTickCommand)));
		});
		this.register(this.doubleClicks.watchAll(app));
		optional('checkboxes in reading view', () =>
			this.addChild(new ReadingTicks({ ...this.needs, doubleClicks: this.doubleClicks })),
		);
	}

	override onunload(): void {
		this.unmapVim?.();
		this.indentHeadings(0);
	}

	private buildExtension(): void {
		const { app, notes, settings, statuses, taskFiles, todos, input, cutMark, dragging } = this.needs;
		this.extension[0] = editorExtensions({
			settings: settings.current,
			dialect: statuses.current,
			cutMark,
			dragging,
			underWay: { input, todos, read: (file) => notes.read(file) },
			internals: EDITOR_INTERNALS,
			indentUnit: () => indentUnitOf(app),
			outcomeOf: (...request) => todos.outcomeOf(...request),
			hasTaskFilePath: (path) => taskFiles.includes(path),
			allowsFolding: (kind) => isSettingOn(app, kind === 'item' ? 'foldIndent' : 'foldHeading'),
			isLeftToPeer: (behaviour) => isLeftToPeer(app, behaviour),
			dropSecondClick: () => this.doubleClicks.dropSecondHalf(),
		});
	}

	private apply(newBody?: HTMLElement): void {
		const { app, settings } = this.needs;
		const { editorFeatures, indentHeadings, headingIndent, vimOpenLine } = settings.current;
		if (newBody) this.bodies.add(newBody);
		this.indentHeadings(editorFeatures && indentHeadings && !isLeftToPeer(app, 'heading-indent') ? headingIndent : 0);
		if (!editorFeatures || !vimOpenLine) {
			this.unmapVim?.();
			this.unmapVim = null;
		} else if (!this.unmapVim && !isLeftToPeer(app, 'vim')) {
			const unmap = optional('the keys for Vim', () => mapVimOpenLine(openItem));
			// A failure is not tried again, or every change of tab would tell of it.
			this.unmapVim = unmap === undefined ? () => {} : unmap;
		}
	}

	private indentHeadings(em: number): void {
		for (const body of this.bodies) {
			body.toggleClass(INDENT_CLASS, em > 0);
			body.setCssProps({ '--todo-outliner-heading-indent': em ? String(em) : '' });
		}
	}
}
