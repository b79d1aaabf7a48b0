/** Runs tasks one after another for each key, and at once where none is waiting. */
export class SerialQueue<Key extends object> {
	private readonly queues = new WeakMap<Key, Promise<unknown>>();

	run<T>(key: Key, task: () => Promise<T>): Promise<T> {
		const result = this.queues.get(key)?.then(task) ?? task();
		const leave = () => this.queues.get(key) === tail && this.queues.delete(key);
		const tail: Promise<unknown> = result.then(leave, leave);
		this.queues.set(key, tail);
		return result;
	}
}
