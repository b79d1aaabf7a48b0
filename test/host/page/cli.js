/** `app.cli`, private in Obsidian: the commands that plugins add to its command line. */
export class Cli {
	handlers = new Map();

	registerHandler(command, description, flags, handler) {
		if (this.handlers.has(command)) throw new Error(`${command} is already registered.`);
		this.handlers.set(command, { description, flags, handler });
	}

	unregisterHandler(command) {
		this.handlers.delete(command);
	}

	async call(command, params) {
		const entry = this.handlers.get(command);
		if (!entry) throw new Error(`Command "${command}" not found.`);
		for (const [name, { required }] of Object.entries(entry.flags ?? {}))
			if (required && !(name in params)) throw new Error(`Missing required parameter: ${name}`);
		return entry.handler(Object.fromEntries(Object.entries(params).map(([name, value]) => [name, String(value)])));
	}

	/** Takes the words of a command line. Obsidian ignores `--` flags that it does not know, and may not pass them on. */
	run([command, ...words]) {
		const flags = this.handlers.get(command)?.flags ?? {};
		const params = words
			.map((word) => /^([^=]*)(?:=([^]*))?/.exec(word))
			.flatMap(([, name, value = 'true']) => (name.startsWith('--') && !(name in flags) ? [] : [[name, value]]));
		return this.call(command, Object.fromEntries(params));
	}
}
