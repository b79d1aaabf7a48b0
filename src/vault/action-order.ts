import { SerialQueue } from './serial-queue';

const ignore = () => {};

/** Decides what runs when. Actions run side by side, moves one at a time, and an undo or redo alone. */
export class ActionOrder {
	private readonly moves = new SerialQueue<this>();
	private everything: Promise<void> | null = null;
	private lastRevert: Promise<void> | null = null;

	/** `onSpanning` is told when work that spans notes begins and ends. */
	constructor(private readonly onSpanning?: (isUnderWay: boolean) => void) {}

	/** This resolves once all that has been asked for so far is over. It is null if nothing is under way. */
	get underWay(): Promise<void> | null {
		return this.everything;
	}

	get isReverting(): boolean {
		return this.lastRevert !== null;
	}

	/** Runs an action at once, unless an undo that was asked for before it is still under way. */
	act<T>(work: () => Promise<T>): Promise<T> {
		const result = this.lastRevert?.then(work) ?? work();
		this.include(result);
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
		const result = Promise.resolve(this.everything).then(() => this.move(work));
		const over: Promise<void> = result.then(ignore, ignore).then(() => {
			if (this.lastRevert === over) this.lastRevert = null;
		});
		this.lastRevert = over;
		this.include(over);
		return result;
	}

	private include(work: Promise<unknown>): void {
		const everything: Promise<void> = Promise.allSettled([this.everything, work]).then(() => {
			if (this.everything === everything) this.everything = null;
		});
		this.everything = everything;
	}
}
