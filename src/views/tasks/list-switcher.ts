import { Component, type Pos, type TAbstractFile, type TFile } from 'obsidian';
import { asFile } from '../../obsidian/obsidian-store';
import { ignoreSwipes } from '../../obsidian/private-api';
import type { StatusSource } from '../../obsidian/status-source';
import type { SettingsStore } from '../../settings/store';
import type { Dragging } from '../../ui/drag/dragging';
import { wholeSurface } from '../../ui/drag/highlight';
import { iconButton } from '../../ui/icon-button';
import { reportAs } from '../../ui/notices';
import type { TaskFiles } from '../../vault/tasks/task-files';
import type { Dialogs } from '../dialogs/dialogs';
import { aimAtList, type NoteDropNeeds } from '../drops/note-drop';
import { setTextIfChanged } from '../../ui/set-text';

export interface ListSwitcherNeeds extends NoteDropNeeds {
	dialogs: Dialogs;
	dragging: Pick<Dragging, 'surfaces'>;
	settings: SettingsStore;
	statuses: Pick<StatusSource, 'current' | 'onChange'>;
	taskFiles: TaskFiles;
}

/** The cache has no text, but an item as short as this is a checkbox alone. */
const isBare = ({ start, end }: Pos) => end.offset - start.offset <= '- [ ] '.length;

/** Shows a button for each list with its count of open tasks, and one that adds a list. */
export class ListSwitcher extends Component {
	private readonly el: HTMLElement;
	private current: { path: string; open: number } | null = null;
	private currentCount: HTMLElement | null = null;
	/** The cache lags, so a list that was just left keeps the count that it was seen with. */
	private readonly lastSeen = new Map<string, number>();

	constructor(
		private readonly needs: ListSwitcherNeeds,
		parent: HTMLElement,
		private readonly open: (file: TFile) => Promise<void>,
	) {
		super();
		this.el = parent.createEl('nav', {
			cls: 'todo-outliner-lists',
			attr: { 'aria-label': 'Task lists' },
		});
		ignoreSwipes(this.el);
	}

	override onload(): void {
		const { app, taskFiles, settings, statuses } = this.needs;
		const onChange = ({ path }: TAbstractFile, oldPath?: unknown) => {
			if (!taskFiles.includes(path) && !(typeof oldPath === 'string' && taskFiles.includes(oldPath))) return;
			this.lastSeen.delete(path);
			this.draw();
		};
		this.registerEvent(app.vault.on('create', onChange));
		this.registerEvent(app.vault.on('delete', onChange));
		this.registerEvent(app.vault.on('rename', onChange));
		this.registerEvent(app.metadataCache.on('changed', (file) => onChange(file)));
		this.register(settings.onChange(() => this.draw()));
		this.register(statuses.onChange(() => this.countAnew()));
		this.countAnew();
	}

	show(path: string, open: number): void {
		const isSame = path === this.current?.path;
		this.current = { path, open };
		this.lastSeen.set(path, open);
		if (!isSame) {
			this.draw();
			this.revealCurrent();
		} else if (this.currentCount) setTextIfChanged(this.currentCount, open ? String(open) : '');
	}

	private countAnew(): void {
		this.lastSeen.clear();
		this.draw();
	}

	private draw(): void {
		const { el } = this;
		const { taskFiles } = this.needs;
		const focused = el.querySelector(':focus')?.getAttribute('data-path');
		const paths = new Set([taskFiles.inboxPath, ...taskFiles.list().map(({ path }) => path)]);
		const wasInSight = this.showsCurrent;
		el.empty();
		for (const path of paths) {
			const button = this.addButton(path);
			if (path === focused) button.focus();
		}
		iconButton(el, 'plus', 'New list', () => askForNewList(this.needs.dialogs, taskFiles, this.open));
		// Counts that have come meanwhile widen the buttons before it.
		if (wasInSight && !this.showsCurrent) this.revealCurrent();
	}

	private get showsCurrent(): boolean {
		const button = this.currentCount?.parentElement?.getBoundingClientRect();
		const strip = this.el.getBoundingClientRect();
		return button !== undefined && button.left >= strip.left && button.right <= strip.right;
	}

	private revealCurrent(): void {
		this.currentCount?.scrollIntoView({ block: 'nearest', inline: 'center' });
	}

	private addButton(path: string): HTMLElement {
		const { app, taskFiles, dragging } = this.needs;
		const file = app.vault.getFileByPath(path);
		const isCurrent = path === this.current?.path;
		const button = this.el.createEl('button', {
			cls: 'clickable-icon',
			attr: { 'data-path': path, 'aria-current': isCurrent ? 'page' : null },
		});
		const open = isCurrent ? this.current?.open : (this.lastSeen.get(path) ?? (file && this.cachedCount(file)));
		button.createSpan({ text: taskFiles.nameOf(path), attr: { dir: 'auto' } });
		const count = button.createSpan({ cls: 'todo-outliner-count', text: open ? String(open) : '' });
		if (isCurrent) this.currentCount = count;
		dragging.surfaces.set(
			button,
			wholeSurface(button, (drag) => aimAtList(this.needs, drag, path)),
		);
		button.addEventListener('click', () => {
			(file ? Promise.resolve(file) : taskFiles.inbox().then(asFile))
				.then(this.open)
				.catch(reportAs('Could not open the list.'));
		});
		return button;
	}

	private cachedCount(file: TFile): number {
		const { app, statuses } = this.needs;
		const items = app.metadataCache.getFileCache(file)?.listItems ?? [];
		const open = items.filter(({ task }) => task !== undefined && statuses.current.kindOf(task) === 'open');
		return open.filter(({ position }) => !isBare(position)).length;
	}
}

export function askForNewList(dialogs: Dialogs, taskFiles: TaskFiles, open: (file: TFile) => Promise<void>): void {
	const submit = async (name: string) => open(asFile(await taskFiles.create(name)));
	dialogs.ask({ title: 'New list', placeholder: 'Name', action: 'Create', submit });
}
