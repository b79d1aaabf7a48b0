import { Platform } from '../platform.js';
import { iconButton } from '../ui/icons.js';

const SWIPE_DISTANCE = 60;

function addPinButton(drawer) {
	const headerEl = drawer.containerEl.createDiv({ cls: 'workspace-drawer-header', prepend: true });
	iconButton(headerEl, 'pin', 'Pin sidebar', () => drawer.setPinned(!drawer.isPinned));
}

/** Drawers that open and close by a swipe, a phone's floating navbar, and a toolbar of the editor commands that have an icon. */
export function addMobileChrome(app) {
	const { containerEl, ribbonEl, leftSplit, rightSplit } = app.workspace;
	if (Platform.isPhone) ribbonEl.addClass('mobile-navbar');
	if (Platform.isTablet) [leftSplit, rightSplit].forEach(addPinButton);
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
		if (closing.collapsed || closing.isPinned) opening.expand();
		else closing.collapse();
		start = null;
	});

	const toolbar = containerEl.parentElement.createDiv('mobile-toolbar');
	toolbar.addEventListener('mousedown', (event) => event.preventDefault());
	containerEl.addEventListener('focusin', () => {
		toolbar.empty();
		for (const { id, icon, name } of Object.values(app.commands.editorCommands))
			if (icon) iconButton(toolbar, icon, name, () => app.commands.executeCommandById(id), 'mobile-toolbar-option');
	});
}
