import { iconButton } from '../ui/icons.js';

const SWIPE_DISTANCE = 60;

/** Drawers that open and close by a swipe, and a toolbar of the commands that have an icon. */
export function addMobileChrome(app) {
	const { containerEl, leftSplit, rightSplit } = app.workspace;
	const closeDrawers = () => [leftSplit, rightSplit].forEach((drawer) => drawer.collapse());
	containerEl.createDiv('workspace-drawer-backdrop').addEventListener('click', closeDrawers);

	let start = null;
	containerEl.addEventListener('touchstart', ({ target, touches }) => {
		start = target.closest('[data-ignore-swipe="true"]') ? null : touches[0];
	});
	containerEl.addEventListener('touchmove', ({ touches: [touch], defaultPrevented }) => {
		if (!start || defaultPrevented) return;
		const across = touch.clientX - start.clientX;
		if (Math.abs(across) < Math.max(SWIPE_DISTANCE, 2 * Math.abs(touch.clientY - start.clientY))) return;
		const [closing, opening] = across > 0 ? [rightSplit, leftSplit] : [leftSplit, rightSplit];
		if (closing.collapsed) opening.expand();
		else closing.collapse();
		start = null;
	});

	const toolbar = containerEl.parentElement.createDiv('mobile-toolbar');
	toolbar.addEventListener('mousedown', (event) => event.preventDefault());
	for (const { id, icon, name } of Object.values(app.commands.commands))
		if (icon) iconButton(toolbar, icon, name, () => app.commands.executeCommandById(id), 'mobile-toolbar-option');
}
