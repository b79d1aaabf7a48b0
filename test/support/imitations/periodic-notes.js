// The Periodic Notes plugin, as far as daily notes go: the release, 0.0.17, and the beta, 1.0.0-beta.3.

/** For `page.evaluate`, so it uses nothing outside itself. A `version` that starts with 1 is the beta. */
export function imitatePeriodicNotes({
	version = '0.0.17',
	folder = '',
	format = '',
	template = '',
	enabled = true,
} = {}) {
	const { Notice, Plugin, Vault, moment, normalizePath } = helper.require('obsidian');
	const { metadataCache, vault, workspace } = app;
	const isBeta = String(version).startsWith('1');
	const fullFormat = format || 'YYYY-MM-DD';
	const nameFormat = fullFormat.split('/').at(-1);

	async function expandTemplate(date, name) {
		const file = template && metadataCache.getFirstLinkpathDest(normalizePath(template), '');
		const text = file ? await vault.cachedRead(file) : '';
		const shifted = (amount, unit) => {
			const { hours, minutes, seconds } = moment().toObject();
			return date.clone().set({ hours, minutes, seconds }).add(Number(amount), unit);
		};
		return text
			.replace(/{{\s*(?:date|title)\s*}}/gi, name)
			.replace(/{{\s*time\s*}}/gi, moment().format('HH:mm'))
			.replace(/{{\s*yesterday\s*}}/gi, shifted(-1, 'd').format(fullFormat))
			.replace(/{{\s*tomorrow\s*}}/gi, shifted(1, 'd').format(fullFormat))
			.replace(/{{\s*(?:date|time)\s*(?:([+-]\d+)([yqmwdhs]))?\s*(?::(.+?))?}}/gi, (_, amount = 0, unit = 'd', own) =>
				shifted(amount, unit).format(own?.trim() ?? fullFormat),
			);
	}

	async function create(date) {
		const name = date.format(fullFormat);
		return vault.create(normalizePath(`${folder}/${name}.md`), await expandTemplate(date, name));
	}

	function filesBelowFolder() {
		const files = [];
		const root = vault.getFolderByPath(normalizePath(folder));
		if (root) Vault.recurseChildren(root, (entry) => entry.children || files.push(entry));
		return files;
	}

	const open = (file) => workspace.getLeaf(false).openFile(file, { active: true });

	/** It looks afresh each time, at names alone, and the last match wins. */
	function release(plugin) {
		const unused = () => ({ format: '', template: '', folder: '' });
		const daily = { format, template, folder, ...(enabled && { enabled }) };
		plugin.settings = { daily, weekly: unused(), monthly: unused(), quarterly: unused(), yearly: unused() };
		const isFor = (date) => (file) => moment(file.basename, nameFormat, true).isSame(date, 'day');
		async function openDay(date) {
			if (!vault.getFolderByPath(normalizePath(folder))) new Notice('Failed to find your daily notes folder');
			else await open(filesBelowFolder().findLast(isFor(date)) ?? (await create(date)));
		}
		return { data: plugin.settings, openDay };
	}

	/** It keeps an index, in which the first match wins even after its file is deleted. */
	function beta(plugin) {
		const day = { enabled, format, folder, openAtStartup: false, templatePath: template };
		const unused = { enabled: false, openAtStartup: false, format: '', templatePath: '', folder: '' };
		const data = { activeCalendarSet: 'Default', calendarSets: [{ id: 'Default', day }] };
		const index = new Map();
		const isWatched = (file) => enabled && !file.children && file.path.startsWith(folder);
		const isNameEnough = [/y/i, /m/i, /d/i].every((part) => part.test(nameFormat.replace(/\[.*?\]/g, '')));

		function indexByName(file) {
			const depth = isNameEnough ? 1 : fullFormat.split('/').length;
			const name = file.path
				.replace(/\.\w+$/, '')
				.split('/')
				.slice(-depth)
				.join('/');
			const date = moment(name, [fullFormat, nameFormat], true);
			if (!isWatched(file) || !date.isValid()) return null;
			index.set(file.path, date);
			return date;
		}

		function indexByProperty(file) {
			const date = moment(metadataCache.getFileCache(file)?.frontmatter?.day ?? '', 'YYYY-MM-DD', true);
			if (isWatched(file) && date.isValid()) index.set(file.path, date);
		}

		/** Any empty daily note gets the template, even none, over whatever has been written to it meanwhile. */
		async function onCreate(file) {
			const date = indexByName(file);
			if (date && file.stat.size === 0) await vault.modify(file, await expandTemplate(date, file.basename));
		}

		function find(date) {
			const [path] = [...index].find(([, indexed]) => indexed.isSame(date, 'day')) ?? [];
			return vault.getFileByPath(path);
		}

		for (const file of filesBelowFolder()) {
			indexByName(file);
			indexByProperty(file);
		}
		plugin.registerEvent(vault.on('create', onCreate));
		plugin.registerEvent(vault.on('rename', (file, oldPath) => (index.delete(oldPath), indexByName(file))));
		plugin.registerEvent(metadataCache.on('changed', indexByProperty));
		const openDay = async (date) => open(find(date) ?? (await create(date)));
		Object.assign(plugin, {
			// A Svelte store, so there is no `settings.daily`.
			settings: {
				set() {},
				update() {},
				subscribe(listener) {
					listener(data);
					return () => {};
				},
			},
			calendarSetManager: {
				getActiveId: () => data.activeCalendarSet,
				getActiveSet: () => data.calendarSets[0],
				getActiveConfig: (period) => (period === 'day' ? day : unused),
				getActiveGranularities: () => (enabled ? ['day'] : []),
				getFormat: () => fullFormat,
			},
			getPeriodicNote: (period, date) => (period === 'day' ? find(date) : null),
			createPeriodicNote: (_, date) => create(date),
			openPeriodicNote: (_, date) => openDay(date),
		});
		return { data, openDay };
	}

	const id = 'periodic-notes';
	const dir = `${vault.configDir}/plugins/${id}`;
	const manifest = { id, name: 'Periodic Notes', version: isBeta ? '1.0.0-beta.3' : '0.0.17', dir };
	const plugin = new Plugin(app, manifest);
	plugin.load();
	const { data, openDay } = (isBeta ? beta : release)(plugin);
	if (enabled) plugin.addCommand({ id: 'open-daily-note', name: 'Open daily note', callback: () => openDay(moment()) });
	app.plugins.plugins[id] = plugin;
	app.plugins.manifests[id] = manifest;
	app.plugins.enabledPlugins.add(id);
	return helper.savePluginData(id, data);
}
