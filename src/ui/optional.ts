import { Notice } from 'obsidian';

/** Sets up a part that the plugin can do without. If that fails, it says so and returns undefined. */
export function optional<T>(part: string, setUp: () => T): T | undefined {
	try {
		return setUp();
	} catch (error) {
		console.error(`Todo Outliner could not set up ${part}.`, error);
		new Notice(`Todo Outliner could not set up ${part}, and works without. The developer console has the cause.`);
		return undefined;
	}
}
