import axe from 'axe-core';

/** What axe-core finds wrong within `selector`, in the light and the dark theme. */
export async function violations(user, selector) {
	await user.run(axe.source);
	await user.settle();
	return user.run(async (selector) => {
		const found = [];
		for (const theme of ['obsidian', 'moonstone']) {
			app.changeTheme(theme);
			await window.whenIdle();
			// The contrast of Obsidian's own accent button is the theme's affair.
			const results = await window.axe.run({ include: selector, exclude: '.mod-cta' });
			found.push(
				...results.violations.flatMap(({ id, nodes }) =>
					nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
				),
			);
		}
		return found;
	}, selector);
}
