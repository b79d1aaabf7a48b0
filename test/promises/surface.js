/** The names that programs and hotkeys are written against. It runs in the page. */
export function readSurface() {
	const isOurs = (name) => name.startsWith('todo-outliner');
	const { api } = app.plugins.plugins['todo-outliner'];
	return {
		commands: Object.keys(app.commands.commands).filter(isOurs),
		api: [...Object.keys(api), `version ${api.version}`],
		cli: [...app.cli.handlers].flatMap(([command, { flags }]) =>
			Object.keys(flags ?? {}).map((flag) => `${command} ${flag}`),
		),
	};
}
