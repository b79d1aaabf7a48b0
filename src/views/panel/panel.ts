import { Component, Platform, type HoverParent, type MenuPositionDef, type TFile } from 'obsidian';
import type { Forest } from '../../core/rows/forest';
import type { GroupRowId } from '../../core/rows/row-id';
import type { BranchNodes } from '../../core/rows/seen-rows';
import type { StatusSource } from '../../obsidian/status-source';
import type { SettingsStore } from '../../settings/store';
import { NOT_ON_A_TODO, TOGGLE_TODO } from '../../ui/actions';
import type { Dragging } from '../../ui/drag/dragging';
import type { Pane } from '../../ui/drag/surfaces';
import type { Input, InputQueue } from '../../ui/input/queue';
import { onNewDay } from '../../ui/new-day';
import { hint } from '../../ui/notices';
import type { UndoDirection } from '../../vault/journal/entry';
import type { DailyNotes } from '../../vault/tasks/daily-notes';
import { Tree, type TreeContent, type TreeDelegate } from '../tree/tree';
import { ActionHost } from './action-host';
import { Drafts } from './drafts';
import { pickExport, type ExportNeeds } from './export';
import { ACTION_OF_LABEL } from './field-actions';
import { finishing, takesNewTodos } from './finish-todo';
import { groupMenu } from './group-menu';
import { PanelClipboard } from './panel-clipboard';
import { PanelDrops, type PanelDropNeeds } from './panel-drops';
import { PanelHistory, type PanelHistoryNeeds } from './panel-history';
import { PanelKeys } from './panel-keys';
import { PanelMenus } from './panel-menus';
import { PanelTurns } from './panel-turns';
import { RowActions } from './row-actions';
import { RowCommands } from './row-commands';
import { rowMenu } from './row-menu';
import { EditorOpener, type RowOpener } from './row-opener';
import type { RowMeanings } from './row-source';
import type { SelectionNeeds } from './selection-actions';
import { SelectionBar } from './selection-bar';

export interface PanelNeeds extends SelectionNeeds, ExportNeeds, PanelHistoryNeeds, PanelDropNeeds {
	dragging: Dragging;
	input: InputQueue;
	settings: SettingsStore;
	statuses: Pick<StatusSource, 'names' | 'current'>;
	dailyNotes: DailyNotes;
}

/** The view that holds a panel says what the panel leaves to it. */
export interface PanelOwner {
	hoverParent: HoverParent;
	/** Returns what gestures mean among the rows that are shown now. */
	meanings(this: void): RowMeanings;
	/** The view may take a key on the rows before the panel does, and returns whether it has. */
	takeKey(this: void, event: KeyboardEvent): boolean;
	/** Takes a new todo for which the rows have no place. */
	addElsewhere(): void;
	/** Returns the tags that a new todo needs for the view's filter to find it. */
	newTodoTags?(this: void): readonly string[];
	/** Without this, a click on a tag opens Obsidian's search. */
	filterByTag?(this: void, tag: string): void;
	/** Says whether the user is typing a todo in a field of the view's own. */
	hasUnaddedText?(): boolean;
	/** By default, rows are changed where they are and open in the editor. */
	actionsFor?(part: BranchNodes<TFile>, host: ActionHost): RowActions;
	opener?: RowOpener;
}

const NOT_SHOWN = 'This view does not show that todo, so the command did nothing.';
const NOT_ADDED = 'Add the task with Enter first, and then go to its row.';

/** A panel is a tree of todos with all that can be done in it. It makes each part, and hands it the few that it needs. */
export class Panel extends Component {
	readonly tree: Tree;
	readonly commands: RowCommands;
	readonly clipboard: PanelClipboard;
	readonly menus: PanelMenus;
	readonly input: InputQueue;
	private readonly turns: PanelTurns;
	private readonly host: ActionHost;
	private readonly drafts: Drafts;
	private readonly drops: PanelDrops;
	private readonly opener: RowOpener;
	private readonly keys: PanelKeys;
	private readonly selectionBar: SelectionBar | null;

	constructor(
		private readonly needs: PanelNeeds,
		parent: HTMLElement,
		private readonly owner: PanelOwner,
	) {
		super();
		const { app, input, todos, settings, dailyNotes, dialogs } = needs;
		const { meanings, takeKey, newTodoTags = () => [] } = owner;
		const frameEl = parent.createDiv('todo-outliner-frame');
		const pane = this.asPane(frameEl);
		const tree = this.addChild(new Tree(app, needs.dragging, frameEl, this.createTreeDelegate(pane)));
		const turns = this.addChild(new PanelTurns({ input, todos }, tree));
		const host = new ActionHost(parent, tree, todos, this.addChild(new PanelHistory(needs, tree)), turns);
		const actionsFor = (part: BranchNodes<TFile>) => owner.actionsFor?.(part, host) ?? new RowActions(app, part, host);
		this.drops = new PanelDrops(needs, tree, host, pane, meanings);
		const commands = new RowCommands(needs, tree, host, actionsFor, meanings, this.drops);
		const finishAt = finishing(meanings, newTodoTags);
		const clipboard = this.addChild(new PanelClipboard(needs, tree, turns, commands, host, finishAt));
		this.input = input;
		this.tree = tree;
		this.turns = turns;
		this.host = host;
		this.commands = commands;
		this.clipboard = clipboard;
		this.menus = this.addChild(new PanelMenus(frameEl, dialogs.doubleClicks));
		this.drafts = new Drafts(
			{ input, dailyNotes, settings },
			{ tree, frameEl, host, commands, clipboard, meanings, finishAt },
		);
		this.opener = owner.opener ?? new EditorOpener(app, tree, input, () => this.drafts.field?.isOpen ?? false);
		this.keys = new PanelKeys({ app, settings, input }, tree, commands, clipboard, {
			isMenuOpen: () => this.menus.isOpen,
			takeKey,
			addTodo: () => this.addTodo(),
			revert: (direction) => host.revert(direction),
			cancelOrLeave: () => this.cancelOrLeave(),
		});
		this.selectionBar = Platform.isMobile ? this.createSelectionBar(parent) : null;
		input.rows.set(tree.el, (key) => turns.run(() => this.keys.run(key)));
	}

	override onload(): void {
		this.register(onNewDay(() => this.tree.redraw()));
		// The tree can have the focus while its leaf is not the active one, and so its scope is not asked.
		this.registerDomEvent(this.tree.el, 'keydown', (event) => this.handleKey(event) && event.preventDefault());
	}

	override onunload(): void {
		this.drafts.field?.commit();
	}

	get forest(): Forest<TFile> {
		return this.tree.forest;
	}

	show(content: TreeContent): void {
		if (content.forest !== this.forest) this.drafts.field?.commit();
		const { mark } = this.needs.clipboard;
		this.tree.show({
			...content,
			isCut: ({ branch: { note, model }, line }) => mark.covers(note, model.outline, line),
			isBusy: (row, isActedOn) => this.turns.isBusy(row, isActedOn),
			onDraw: () => {
				content.onDraw?.();
				this.selectionBar?.show(this.forest.selection.size);
			},
		});
	}

	/** Runs a key, a click or a command once all earlier input has been written and shown. */
	inTurn(input: Input): void {
		this.turns.add(input);
	}

	/** Runs a command on rows. A hotkey in a field is meant for what was typed there, which may get no row. */
	afterDraft(command: Input, withoutRow: Input = () => hint(NOT_SHOWN)): void {
		this.input.afterKeys(() => this.turns.run(() => this.commitAndRun(command, withoutRow)));
	}

	/** Gives the rows the focus, and so the keys from now on, even if one that still waits leads elsewhere. */
	focus(): void {
		if (this.tree.hasFocus) this.input.sendKeysTo(this.tree.el);
		else this.tree.focus();
	}

	/** Opens a field for a new todo at the active row. */
	addTodo(): void {
		if (!this.drafts.addAtActive()) this.owner.addElsewhere();
	}

	/** Asks how to export the selected rows, or else all that are shown. */
	export(title: string): void {
		pickExport(this.needs, this.forest, title);
	}

	revert(direction: UndoDirection): Promise<void> {
		return this.host.revert(direction);
	}

	/** Returns whether the panel handled the key. */
	handleKey(event: KeyboardEvent): boolean {
		const { field } = this.drafts;
		return field?.hasFocus ? field.handleKey(event) : this.keys.press(event);
	}

	private commitAndRun(command: Input, withoutRow: Input): void {
		const { field } = this.drafts;
		if (this.owner.hasUnaddedText?.()) return hint(NOT_ADDED);
		// A click or a command that opens a field may still be waiting.
		if (!field?.hasFocus)
			return this.inTurn(() => (this.drafts.field?.hasFocus ? this.afterDraft(command, withoutRow) : command()));
		field.commit();
		this.inTurn(() => {
			// A field stays open if its text could not be written.
			if (field.isOpen) return;
			const { typedRow } = this.drafts;
			if (typedRow) this.forest.activate(typedRow);
			return typedRow ? command() : withoutRow();
		});
	}

	private asPane(el: HTMLElement): Pane {
		return {
			el,
			isEditor: false,
			note: () => (this.forest.spansNotes ? null : (this.forest.current?.note ?? null)),
			focus: () => this.focus(),
			asOneStep: (work) => this.host.asOneStep(work),
		};
	}

	private createTreeDelegate(pane: Pane): TreeDelegate {
		const { input } = this.needs;
		return {
			hoverParent: this.owner.hoverParent,
			tick: () => this.commands.requireSelected()?.run(TOGGLE_TODO),
			open: () => input.leaveRows(() => this.commands.onActive?.open()),
			openGroup: (group) => this.owner.meanings().openGroup?.(group),
			filterByTag: this.owner.filterByTag,
			// The user may have clicked elsewhere by now, and is typing there.
			reveal: () => void (input.hasLeft || input.handOver(() => this.opener.reveal(this.commands.onActive))),
			focus: () => this.focus(),
			inTurn: (rows, act) => this.turns.addAt(rows, act),
			edit: () => this.edit(this.commands.onActive),
			pickField: (key) => this.commands.changeFields(ACTION_OF_LABEL[key]),
			pane,
			cargoOf: (dragged) => this.drops.cargoOf(dragged),
			aimsFor: (drag) => this.drops.aimsFor(drag),
			showMenu: (position) => input.hasLeft || this.showRowMenu(position),
		};
	}

	private createSelectionBar(parent: HTMLElement): SelectionBar {
		return new SelectionBar(parent, this.commands, {
			onRows: (run) => {
				this.focus();
				this.inTurn(run);
			},
			deselect: () => this.inTurn(() => this.deselect()),
			showMenu: (menu, position) => this.menus.show(menu, position),
			showRowMenu: (position) => this.showRowMenu(position),
		});
	}

	private edit(row: RowActions | null): void {
		if (!row) hint(NOT_ON_A_TODO);
		else if (this.opener.editsOpened?.(row)) void row.open();
		else this.drafts.edit(row);
	}

	private showRowMenu(position: MenuPositionDef): void {
		const { tree, commands, clipboard, drafts, menus } = this;
		const { dialogs, moveToNote, statuses } = this.needs;
		const { active } = tree.forest;
		const actions = commands.onSelected;
		if (!actions) return active?.type === 'group' ? this.showGroupMenu(active, position) : undefined;
		const ownEntries =
			(active && active.type !== 'group' && this.owner.meanings().menuEntries?.(active, commands)) || [];
		const paste = clipboard.pasteHere();
		const menu = rowMenu({
			actions,
			commands,
			tree,
			dialogs,
			ownEntries,
			lastPlace: moveToNote.lastPlace,
			statusNames: statuses.names,
			openLabel: this.opener.openLabel,
			edit: () => this.edit(actions.lead),
			addTodo: () => (actions.lead.group?.isForClosed ? this.addTodo() : drafts.add(actions.lead)),
			paste: () => this.inTurn(paste),
			export: (title) => this.export(title),
			revert: (direction) => this.inTurn(() => this.revert(direction)),
			follow: (next) => menus.show(next, position),
		});
		menus.show(menu, position);
	}

	private showGroupMenu(row: GroupRowId, position: MenuPositionDef): void {
		const meanings = this.owner.meanings();
		const ownEntries = meanings.menuEntries?.(row, this.commands) ?? [];
		const addTodo = takesNewTodos(meanings, row.group) ? () => this.inTurn(() => this.addTodo()) : undefined;
		this.menus.show(groupMenu({ row, tree: this.tree, ownEntries, addTodo }), position);
	}

	private deselect(): void {
		const { active } = this.forest;
		if (active) this.forest.activate(active);
		this.tree.redraw();
	}

	private cancelOrLeave(): void {
		if (this.needs.clipboard.mark.clear() || (this.forest.active && this.forest.hasSelection)) this.deselect();
		else this.opener.leave(this.commands.onSelected?.lead ?? null);
	}
}
