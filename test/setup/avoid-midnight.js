/** Tests count days from today. A run that starts in the day's last hour takes a time zone in which it is noon. */
export function setup() {
	const now = new Date();
	if (now.getHours() < 23) return;
	// The sign of these zones is reversed: Etc/GMT+11 is behind UTC.
	const behind = now.getUTCHours() - 12;
	process.env.TZ = `Etc/GMT${behind < 0 ? '' : '+'}${behind}`;
}
