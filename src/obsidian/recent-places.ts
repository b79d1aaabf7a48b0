import { Component, type App } from 'obsidian';
import { asRecord } from '../core/util/as-record';

const STORAGE_KEY = 'todo-outliner-places';
const MAX_PLACES = 6;

/** `spot` is an end of the note, or the texts of a heading and of those around it. Without one it is the note's list. */
export interface NotePlace {
	path: string;
	spot?: 'top' | 'end' | string[];
}

/** Today's and tomorrow's notes are kept by their distance from today, so that they keep that meaning. */
export type Place = NotePlace | { daysAhead: number };

function isPlace(stored: unknown): stored is Place {
	const { path, spot, daysAhead } = asRecord(stored);
	const isSpot = Array.isArray(spot)
		? spot.every((text) => typeof text === 'string')
		: [undefined, 'top', 'end'].includes(spot as string);
	return typeof path === 'string' ? isSpot : Number.isInteger(daysAhead);
}

/** Remembers where todos were moved to. The places are stored on the device, not with the settings. */
export class RecentPlaces extends Component {
	constructor(private readonly app: App) {
		super();
	}

	override onload(): void {
		this.registerEvent(this.app.vault.on('rename', ({ path }, oldPath) => this.followRename(oldPath, path)));
	}

	/** The latest comes first. */
	get all(): Place[] {
		const stored: unknown = this.app.loadLocalStorage(STORAGE_KEY);
		return Array.isArray(stored) ? stored.filter(isPlace) : [];
	}

	add(place: Place): void {
		const others = this.all.filter((each) => JSON.stringify(each) !== JSON.stringify(place));
		this.app.saveLocalStorage(STORAGE_KEY, [place, ...others].slice(0, MAX_PLACES));
	}

	private followRename(oldPath: string, path: string): void {
		const { all } = this;
		const renamed = all.map((place) => ('path' in place && place.path === oldPath ? { ...place, path } : place));
		if (renamed.some((place, index) => place !== all[index])) this.app.saveLocalStorage(STORAGE_KEY, renamed);
	}
}
