import { join } from 'node:path';
import { attachedBackEnd } from '../driver/attached-back-end.js';

/** Attaches and resets once. An app that cannot do so would otherwise keep every test waiting for its timeout. */
export async function takeFirstLook(attachTo, results) {
	const backEnd = attachedBackEnd(attachTo, {});
	try {
		await backEnd.open();
	} catch (error) {
		await backEnd.screenshot(join(results, 'start.png'));
		const advice = `${results} has what the app printed, and a screenshot if it had a window.`;
		throw new Error(`The app started, but could not be made ready for a test. ${advice}\n${error.message}`, {
			cause: error,
		});
	} finally {
		await backEnd.close();
	}
}
