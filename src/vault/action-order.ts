import { SerialQueue } from './serial-queue';

const ignore = () => {};

/** Decides what runs when. Actions run side by side, moves one at a time, and an undo or redo alone. */
export class ActionOrder {
	private readonly moves = new SerialQueue<this>();
	private everything = Promise.resolve();
	private lastRevert: Promise<void> | null = null;

	/** `onSpanning` is told when work that spans notes begins and ends. */
	constructor(private readonly onSpanning?: (isUnderWay: boolean) => void) {}

	/** Runs an action at once, unless an undo that was asked for before it is still under way. */
	act<T>(work: () => Promise<T>): Promise<T> {
		const result = this.lastRevert?.then(work) ?? work();
		this.everything = Promise.allSettled([this.everything, result]).then(ignore);
		return result;
	}

	/** Runs the part of an action that spans notes. */
	move<T>(work: () => Promise<T>): Promise<T> {
		return this.moves.run(this, async () => {
			this.onSpanning?.(true);
			try {
				return await work();
			} finally {
				this.onSpanning?.(false);
			}
		});
	}

	/** Waits for the actions under way. An undo would otherwise take back the one before them. */
	alone<T>(work: () => Promise<T>): Promise<T> {
		const result = this.everything.then(() => this.move(work));
		const over: Promise<void> = result.then(ignore, ignore).then(() => {
			if (this.lastRevert === over) this.lastRevert = null;
		});
		this.everything = this.lastRevert = over;
		return result;
	}
}
