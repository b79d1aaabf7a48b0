// The Templater plugin, 2.25, as far as it acts on new files.

/**
 * For `page.evaluate`, so it uses nothing outside itself.
 * `folderTemplates` is `{ folder: path of the template }`, with '/' for the root. `trigger` is its switch for new files.
 * A template may use `<% value %>`, `<%* statements %>`, `tp.file.title`, `tp.file.content`, `tp.date.now` and `tp.system.prompt`.
 * A prompt waits for `templaterImitation.answer(text)`; with `waitsForAnswer`, so does every evaluation.
 * `templaterImitation.ran` lists the code that was run, and `.questions` what is waiting.
 */
export function imitateTemplater({
	folderTemplates = {},
	trigger = true,
	templatesFolder = '',
	ignoredFolders = [],
	waitsForAnswer = false,
} = {}) {
	const LOOK_DELAY_MS = 300;
	const LARGEST_EVALUATED = 100_000;
	const LOCAL_KEY = 'templater-local-settings';
	const { MarkdownView, Notice, Plugin, getFrontMatterInfo, moment, normalizePath, parseYaml, stringifyYaml } =
		helper.require('obsidian');
	const { vault, workspace } = app;
	const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

	const settings = {
		data_version: 2,
		templates_folder: templatesFolder,
		trigger_on_file_creation_mode: Object.keys(folderTemplates).length ? 'folder' : 'none',
		folder_templates: Object.entries(folderTemplates).map(([folder, template]) => ({ folder, template })),
		file_templates: [],
		ignore_folders_on_creation: ignoredFolders.map((folder) => ({ folder })),
	};
	const pending = new Set();
	const ran = [];
	const questions = [];
	const askers = [];
	const ask = (question) => new Promise((resolve) => askers.push(resolve) && questions.push(question));
	window.templaterImitation = {
		ran,
		questions,
		answer(text) {
			questions.shift();
			askers.shift()(text);
		},
	};

	async function evaluate(template, file) {
		const content = await vault.read(file);
		if (waitsForAnswer) await ask(file.path);
		const tp = {
			file: { title: file.basename, content },
			date: { now: (format = 'YYYY-MM-DD') => moment().format(format) },
			system: { prompt: ask },
		};
		const steps = template.split(/<%(.*?)(?:-%>\n?|%>)/s).map((part, index) => {
			if (index % 2 === 0 && part.includes('<%')) throw new Error('A tag is not closed.');
			if (index % 2 === 0) return `tR += ${JSON.stringify(part)};`;
			const code = part.replace(/^\*/, '').trim();
			return `record(${JSON.stringify(code)}); ${part.startsWith('*') ? code : `tR += await (${code})`};`;
		});
		const run = window.eval(`async (tp, record) => { let tR = '';\n${steps.join('\n')}\nreturn tR; }`);
		return run(tp, (code) => ran.push(code));
	}

	/** The path is pending only from here on: nothing shows the look that comes before. */
	async function work(file, templateFile, event, store) {
		const { path } = file;
		pending.add(path);
		const output = await vault
			.read(templateFile)
			.then((template) => evaluate(template, file))
			.catch(() => void new Notice('Templater Error: Template parsing error, aborting.'));
		if (output !== undefined) workspace.trigger(event, { file, content: await store(output) });
		pending.delete(path);
		if (!pending.size) workspace.trigger('templater:all-templates-executed');
	}

	function combine(...texts) {
		const parts = texts.map((text) => ({ text, ...getFrontMatterInfo(text) }));
		const properties = Object.assign({}, ...parts.map(({ frontmatter }) => parseYaml(frontmatter)));
		const head = Object.keys(properties).length ? `---\n${stringifyYaml(properties)}---\n` : '';
		return head + parts.map(({ text, contentStart }) => text.slice(contentStart)).join('');
	}

	/** The template goes below whatever the note holds by then. */
	function fill(file, templateFile) {
		const view = workspace.getActiveViewOfType(MarkdownView);
		const isActive = view?.file === file;
		return work(file, templateFile, 'templater:new-note-from-template', async (output) => {
			if (!isActive) return vault.process(file, (text) => combine(text, output));
			view.editor.setValue(combine(view.editor.getValue(), output));
			view.editor.setCursor(0, 0);
			await pause(100);
			await view.save();
			return output;
		});
	}

	/** The note itself is the template, and what was written since it was read is lost. */
	const overwrite = (file) =>
		work(file, file, 'templater:overwrite-file', (output) => vault.modify(file, output).then(() => output));

	const templateFor = (folder) =>
		folder &&
		(settings.folder_templates.find((entry) => entry.folder === folder.path)?.template || templateFor(folder.parent));

	function isLookedAt({ path, extension }) {
		const templates = normalizePath(settings.templates_folder);
		const isTemplate = templates !== '/' && path.includes(templates);
		const isIgnored = settings.ignore_folders_on_creation.some(({ folder }) => path.startsWith(normalizePath(folder)));
		return app.loadLocalStorage(LOCAL_KEY)?.trigger_on_file_creation && extension === 'md' && !isTemplate && !isIgnored;
	}

	async function onCreate(file) {
		if (!isLookedAt(file)) return;
		await pause(LOOK_DELAY_MS);
		if (pending.has(file.path)) return;
		const text = await vault.read(file);
		const isEmpty = getFrontMatterInfo(text).contentStart === text.length;
		if (isEmpty && settings.trigger_on_file_creation_mode === 'folder') {
			const template = templateFor(file.parent);
			const templateFile = template && vault.getFileByPath(template);
			if (templateFile) await fill(file, templateFile);
			else if (template) new Notice(`Templater Error: Couldn't find template ${template}`);
		} else if (file.stat.size <= LARGEST_EVALUATED) await overwrite(file);
	}

	const id = 'templater-obsidian';
	const manifest = { id, name: 'Templater', version: '2.25.0', dir: `${vault.configDir}/plugins/${id}` };
	const plugin = Object.assign(new Plugin(app, manifest), {
		settings,
		templater: { files_with_pending_templates: pending },
	});
	// The switch belongs to the device, and is in neither `settings` nor data.json.
	app.saveLocalStorage(LOCAL_KEY, { trigger_on_file_creation: trigger });
	plugin.load();
	plugin.registerEvent(vault.on('create', onCreate));
	app.plugins.plugins[id] = plugin;
	app.plugins.manifests[id] = manifest;
	app.plugins.enabledPlugins.add(id);
	return helper.savePluginData(id, settings);
}
