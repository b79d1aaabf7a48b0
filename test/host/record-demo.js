// `npm run demo`: records the README's animation in the host, on the sample vault, with real keys and mouse.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import gifenc from 'gifenc';
import { PNG } from 'pngjs';
import { HELPER_PLUGIN } from '../driver/pages.js';
import * as at from '../support/drags.js';
import { User } from '../support/user.js';
import { launchHost } from './launch.js';
import { PROJECT_ROOT } from './server.js';

const VIEWPORT = { width: 900, height: 560 };
const OVERLAY = `
	#caption, #pointer { position: fixed; z-index: 9999; pointer-events: none; }
	#caption { left: 64px; bottom: 8px; padding: 6px 12px; font-size: 14px; border-radius: 8px; background: #222; color: #fff; }
	#pointer { width: 14px; height: 14px; margin: -7px; border-radius: 50%; background: #7c3aed99; top: -20px; }
	.cm-cursorLayer { animation: none !important; }`;

const host = await launchHost({ vault: 'sample', plugins: [HELPER_PLUGIN, PROJECT_ROOT] });
const user = Object.assign(new User(), { page: await host.openPage({ viewport: VIEWPORT }) });
const { page } = user;
const frames = [];

async function show(delay) {
	await user.run(() => sleep(200));
	frames.push({ pixels: PNG.sync.read(await page.screenshot({ caret: 'initial' })).data, delay });
}

async function scene(caption, ...steps) {
	await user.run((caption) => document.querySelector('#caption').setText(caption), caption);
	await show(900);
	for (const step of steps) {
		await step();
		await show(800);
	}
}

const key = (name) => () => user.press(name);

const typing = (text) => async () => {
	for (const part of text.match(/.{1,3}/g)) {
		await user.type(part);
		await show(90);
	}
};

const dragging = (label, target) => async () => {
	await user.grab(label);
	await show(400);
	for (const zone of ['below', 'inside']) {
		await user.pointAt(target, zone);
		await show(600);
	}
	await page.mouse.up();
};

const draggingToNote = async () => {
	const hand = new at.Hand(user);
	await hand.pickUp(at.row('Mend the gate'));
	await show(400);
	for (const place of [at.gap('below', 'Sow tomatoes', 90), at.tab('House')]) {
		await hand.moveTo(place);
		await show(700);
	}
	const gap = at.gap('below', 'Bleed the radiators');
	await gap(user);
	await show(500);
	await hand.moveTo(gap);
	await show(1200);
	await hand.release();
};

async function play() {
	await page.addStyleTag({ content: OVERLAY });
	await user.switchTo('House.md', 'tab');
	await page.locator('.workspace-tab-header', { hasText: 'Garden' }).click();
	await user.run(() => {
		app.workspace.leftSplit.collapse();
		const [, pointer] = ['caption', 'pointer'].map((id) => document.body.createDiv({ attr: { id } }));
		const follow = ({ clientX, clientY }) => pointer.setCssStyles({ left: `${clientX}px`, top: `${clientY}px` });
		addEventListener('pointermove', follow, true);
		const { editor } = app.workspace.getMostRecentLeaf().view;
		editor.setCursor(6, editor.getLine(6).length);
		editor.focus();
	});
	await scene('The sidebar follows your typing', key('Enter'), typing('Plant the garlic'));
	await scene('Ctrl-Shift-Up moves, Shift-Tab outdents', key('Control+Shift+ArrowUp'), key('Shift+Tab'));
	await scene('Drag above, inside or below a row', dragging('Plant the garlic', 'Seedlings'));
	await scene('In the sidebar, Space ticks', key('ArrowUp'), key('Space'));
	await scene('Drag a todo to another note. Its links follow.', draggingToNote);
	await user.page.locator('.notice', { hasText: 'Moved to' }).waitFor();
	await show(2000);
}

/** Each frame holds only what differs from the one before, which keeps the file small. */
function encode() {
	const { GIFEncoder, quantize, applyPalette } = gifenc;
	const palette = quantize(new Uint8Array(Buffer.concat(frames.map(({ pixels }) => pixels))), 255);
	const transparentIndex = palette.length;
	const gif = GIFEncoder();
	let previous;
	for (const { pixels, delay } of frames) {
		const colours = applyPalette(new Uint8Array(pixels), palette);
		const changes = colours.map((colour, at) => (colour === previous?.[at] ? transparentIndex : colour));
		const first = previous ? {} : { palette: [...palette, [0, 0, 0]] };
		gif.writeFrame(changes, VIEWPORT.width, VIEWPORT.height, {
			...first,
			delay,
			transparent: true,
			transparentIndex,
			dispose: 1,
		});
		previous = colours;
	}
	gif.finish();
	return gif.bytes();
}

try {
	await play();
	if (page.problems.length) throw new Error(page.problems.join('\n'));
	writeFileSync(join(PROJECT_ROOT, 'docs/demo.gif'), encode());
} finally {
	await host.close();
}
