/** Lets a burst of requests pass at once, and after that so many each second. */
export class RateLimit {
	private left: number;
	private countedAt: number;

	constructor(
		private readonly burst: number,
		private readonly perSecond: number,
		private readonly now = () => performance.now(),
	) {
		this.left = burst;
		this.countedAt = now();
	}

	take(): boolean {
		const now = this.now();
		this.left = Math.min(this.burst, this.left + ((now - this.countedAt) * this.perSecond) / 1000);
		this.countedAt = now;
		if (this.left < 1) return false;
		this.left--;
		return true;
	}
}
