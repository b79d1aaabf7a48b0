import { isMatch } from './keymap.js';

export class Commands {
	commands = {};
	/** The mobile toolbar offers these directly. Any other command is under "Add global command". */
	editorCommands = {};

	constructor(app) {
		this.app = app;
	}

	addCommand(command) {
		const { editorCallback, editorCheckCallback } = command;
		if (editorCallback || editorCheckCallback) {
			command.checkCallback = (checking) => {
				const info = this.app.workspace.activeEditor;
				if (!info?.editor || info.getMode?.() === 'preview') return false;
				if (editorCheckCallback) return editorCheckCallback(checking, info.editor, info);
				if (!checking) editorCallback(info.editor, info);
				return true;
			};
			this.editorCommands[command.id] = command;
		}
		this.commands[command.id] = command;
	}

	removeCommand(id) {
		delete this.commands[id];
		delete this.editorCommands[id];
	}

	listCommands() {
		return Object.values(this.commands).filter(({ checkCallback }) => !checkCallback || checkCallback(true));
	}

	executeCommandById(id) {
		const command = this.commands[id];
		return command !== undefined && this.executeCommand(command);
	}

	executeCommand(command) {
		if (command.checkCallback) command.checkCallback(false);
		else command.callback();
		return true;
	}
}

export class HotkeyManager {
	customKeys = {};

	constructor(app) {
		this.app = app;
		app.scope.register(null, null, (event, context) => this.#onKey(event, context));
	}

	getHotkeys(id) {
		return this.customKeys[id];
	}

	getDefaultHotkeys(id) {
		return this.app.commands.commands[id]?.hotkeys;
	}

	setHotkeys(id, hotkeys) {
		this.customKeys[id] = hotkeys;
	}

	/** A hotkey consumes its key even when its command declines. */
	#onKey(event, context) {
		const { commands } = this.app;
		const hasKey = (id) => (this.getHotkeys(id) ?? this.getDefaultHotkeys(id))?.some((key) => isMatch(key, context));
		const id = Object.keys(commands.commands).find(hasKey);
		if (!id) return undefined;
		if (!event.repeat || commands.commands[id].repeatable) commands.executeCommandById(id);
		return false;
	}
}
