import axe from 'axe-core';

/** What axe-core finds wrong within `selector`, in the light and the dark theme. */
export async function violations(user, selector) {
	await user.run(axe.source);
	await user.settle();
	return user.run(async (selector) => {
		const found = [];
		for (const isDark of [true, false]) {
			app.setDarkMode(isDark);
			const results = await window.axe.run(selector);
			found.push(
				...results.violations.flatMap(({ id, nodes }) =>
					nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
				),
			);
		}
		return found;
	}, selector);
}
