/** Changes that are closer together than this come from fast typing or a held key. */
const PAUSE_MS = 150;
const MAX_LAG_MS = 1000;

/** Lets quick changes share drawings, so that the editor keeps its frames. A change after a pause never waits. */
export class TypingPace {
	private changedAt = -Infinity;
	private drawnAt = -Infinity;
	private timer: number | null = null;

	constructor(private readonly catchUp: () => void) {}

	/** This is true while a change waits to be drawn. */
	get isBehind(): boolean {
		return this.timer !== null;
	}

	/** Notes a change, and says whether its drawing is to wait. If so, `catchUp` is called unless one comes first. */
	holdsBack(): boolean {
		const now = performance.now();
		const waits = now - this.changedAt < PAUSE_MS && now - this.drawnAt < MAX_LAG_MS;
		this.changedAt = now;
		if (!waits) this.drawnAt = now;
		else {
			this.cancel();
			this.timer = window.setTimeout(this.catchUp, PAUSE_MS);
		}
		return waits;
	}

	cancel(): void {
		if (this.timer !== null) window.clearTimeout(this.timer);
		this.timer = null;
	}
}
