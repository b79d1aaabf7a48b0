import { Notice, Platform, apiVersion, type App, type Command } from 'obsidian';
import { Outline } from '../core/outline/outline';
import type { Notes } from '../obsidian/notes';
import { PEERS, peerBehaviours } from '../obsidian/peers';
import { DEFAULT_SETTINGS, TYPED_SETTINGS } from '../settings/settings';
import type { SettingsStore } from '../settings/store';
import { reportAs } from '../ui/notices';

interface DiagnosticsNeeds {
	app: App;
	notes: Notes;
	settings: SettingsStore;
	version: string;
	loadTime(this: void): number;
}

const milliseconds = (time: number) => Math.round(time * 10) / 10;

/** Builds a report of numbers and switches. It leaves out the text of settings, which may name the user's notes. */
async function diagnostics({ app, notes, settings, version, loadTime }: DiagnosticsNeeds): Promise<object> {
	const file = app.workspace.getActiveFile();
	const outline = file?.extension === 'md' ? await notes.read(file).catch(() => null) : null;
	const start = performance.now();
	const parsed = outline?.ok ? Outline.of(outline.doc) : null;
	const parseTime = performance.now() - start;
	const hidden = TYPED_SETTINGS.map(
		(key) => [key, settings.current[key] === DEFAULT_SETTINGS[key] ? '(default)' : '(changed)'] as const,
	);
	return {
		versions: { plugin: version, obsidian: apiVersion },
		platform: (['isMobile', 'isIosApp', 'isAndroidApp', 'isMacOS', 'isWin', 'isLinux'] as const).filter(
			(name) => Platform[name],
		),
		peers: PEERS.filter((peer) => peerBehaviours(app, peer).length).map(({ id }) => id),
		settings: { ...settings.current, ...Object.fromEntries(hidden), savedViews: settings.current.savedViews.length },
		noteCount: app.vault.getMarkdownFiles().length,
		activeNote: parsed ? { lines: parsed.lineCount, todos: parsed.lines.todos } : outline,
		timingsMs: { load: milliseconds(loadTime()), parseActiveNote: parsed && milliseconds(parseTime) },
	};
}

export function diagnosticsCommand(needs: DiagnosticsNeeds): Command {
	const callback = () =>
		diagnostics(needs)
			.then((report) => activeWindow.navigator.clipboard.writeText(JSON.stringify(report, null, 2)))
			.then(
				() => new Notice('Copied the diagnostics. They hold no text from your notes.'),
				reportAs('Could not copy the diagnostics.'),
			);
	return { id: 'copy-diagnostics', name: 'Copy diagnostics', icon: 'stethoscope', callback };
}
