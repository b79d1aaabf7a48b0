/** Keeps Ctrl-C and its like from ending the process between the two writes of a move. `stop` is to end it after them. */
export function onStopSignals(stop: () => void): void {
	for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
	// A file that passes the system's limit then fails as any write does.
	process.on('SIGXFSZ', () => {});
}
