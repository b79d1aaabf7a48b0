import type { App } from 'obsidian';
import { checkboxHotkeys } from '../../obsidian/private-api';
import type { SettingsStore } from '../../settings/store';
import { TOGGLE_TODO, actionKeys, foldKeys } from '../../ui/actions';
import type { Keystroke } from '../../ui/input/pass-on';
import type { InputQueue } from '../../ui/input/queue';
import { isComposing, isKey, lookUpKey, matchesHotkey } from '../../ui/key-events';
import { HISTORY_KEYS } from '../../ui/undo-controls';
import type { UndoDirection } from '../../vault/journal/entry';
import type { Tree } from '../tree/tree';
import type { PanelClipboard } from './panel-clipboard';
import type { RowCommands } from './row-commands';

/** With any modifier, as in Shift-Enter, these may be meant for a field that an earlier key has yet to open. */
const FIELD_KEYS = ['Enter', 'Backspace', 'Delete', 'ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** This is what keys on rows do besides acting on those rows. */
export interface KeyTargets {
	/** An open menu takes all keys, although it has no focus. */
	isMenuOpen(): boolean;
	/** The view may take a key before the panel does, and returns whether it has. */
	takeKey(event: KeyboardEvent): boolean;
	addTodo(): void;
	revert(direction: UndoDirection): Promise<void>;
	cancelOrLeave(): void;
}

/** Finds what a key does on a panel's rows, beyond the keys that every tree has. */
export class PanelKeys {
	constructor(
		private readonly needs: { app: App; settings: SettingsStore; input: InputQueue },
		private readonly tree: Tree,
		private readonly commands: Pick<RowCommands, 'onSelected' | 'requireSelected'>,
		private readonly clipboard: Pick<PanelClipboard, 'paste' | 'bindingFor'>,
		private readonly targets: KeyTargets,
	) {}

	/** Puts a key into the queue if it is one for the rows, and returns whether it has. */
	press(event: KeyboardEvent): boolean {
		const { tree } = this;
		const { input, settings } = this.needs;
		if (!tree.hasFocus || isComposing(event) || event.defaultPrevented) return false;
		// These do nothing now, but may by their turn.
		const mayApplyLater = () =>
			FIELD_KEYS.includes(event.key) || lookUpKey(event, actionKeys(settings.current, 'rows'));
		if (!tree.takesKey(event) && !this.bindingFor(event) && !(input.isBusy && mayApplyLater())) return false;
		input.press(event, tree.el);
		return true;
	}

	/** Runs a key in its turn. Returns false for one that is not for the rows. */
	run(key: Keystroke): unknown {
		if (!('event' in key)) return this.clipboard.paste(key.pasted());
		const { event } = key;
		if (this.targets.isMenuOpen()) return false;
		if (this.targets.takeKey(event)) return true;
		const run = this.tree.isTypingAhead(event) ? undefined : this.bindingFor(event);
		return run ? run() || true : this.tree.handleKey(event);
	}

	private bindingFor(event: KeyboardEvent): (() => unknown) | undefined {
		const { commands, targets } = this;
		const { app, settings } = this.needs;
		if (checkboxHotkeys(app).some((hotkey) => matchesHotkey(event, hotkey)))
			return () => commands.requireSelected()?.run(TOGGLE_TODO);
		const action = lookUpKey(event, actionKeys(settings.current, 'rows'));
		if (action) return commands.onSelected?.applies(action) ? () => commands.onSelected?.run(action) : undefined;
		const plan = lookUpKey(event, foldKeys(settings.current));
		if (plan) return () => commands.onSelected?.fold(plan);
		const direction = lookUpKey(event, HISTORY_KEYS);
		if (direction) return () => targets.revert(direction);
		if (isKey(event, 'Escape')) return () => targets.cancelOrLeave();
		const remove = () => event.repeat || void commands.requireSelected()?.remove();
		const add = () => targets.addTodo();
		return (
			lookUpKey<() => unknown>(event, { Delete: remove, 'Mod-Backspace': remove, 'Mod-Enter': add }) ??
			this.clipboard.bindingFor(event)
		);
	}
}
