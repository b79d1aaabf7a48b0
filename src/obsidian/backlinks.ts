import { Component, TFile, type App } from 'obsidian';
import { splitTarget } from '../core/move/links';
import type { LinkTest } from '../vault/note-store';
import { openNotes } from './open-notes';

/** Finds the notes that may link to some place, although the metadata cache lags behind files and editors. */
export class Backlinks extends Component {
	/** These notes have changed since the cache last read them. */
	private readonly stale = new WeakSet<TFile>();

	constructor(private readonly app: App) {
		super();
	}

	override onload(): void {
		const { vault, metadataCache } = this.app;
		this.registerEvent(vault.on('modify', (file) => file instanceof TFile && this.stale.add(file)));
		this.registerEvent(metadataCache.on('changed', (file) => this.stale.delete(file)));
	}

	resolve(linkPath: string, from: string): string | null {
		return this.app.metadataCache.getFirstLinkpathDest(linkPath, from)?.path ?? null;
	}

	/** Says whether the cache may be out of date for a note. */
	isBehind(file: TFile): boolean {
		return this.stale.has(file) || !this.app.metadataCache.getFileCache(file);
	}

	/** Returns the notes that the cache knows to hold a wanted link, and those for which it may be out of date. */
	candidates(isWanted: LinkTest): { known: TFile[]; unknown: TFile[] } {
		const { vault, metadataCache } = this.app;
		const open = openNotes(this.app);
		const found = { known: [] as TFile[], unknown: [] as TFile[] };
		for (const file of vault.getMarkdownFiles()) {
			const cache = metadataCache.getFileCache(file);
			const isLinked = [cache?.links, cache?.embeds, cache?.frontmatterLinks].some((links) =>
				links?.some(({ link }) => {
					const { path, subpath } = splitTarget(link);
					return subpath && isWanted(this.resolve(path, file.path), subpath);
				}),
			);
			if (isLinked) found.known.push(file);
			else if (this.isBehind(file) || open.has(file)) found.unknown.push(file);
		}
		return found;
	}
}
