import { test } from 'vitest';
import { usePeers } from './use-peers.js';

const user = usePeers(['outliner']);

test.each([
	// Outliner gives the notes to the new item, which tells who took the key.
	['keeps a list that it reads', '- a‸\n  note', 'Enter', '- a\n- ‸\n  note'],
	['declines a list with parentheses', '1) a‸\n   note', 'Enter', '1) a\n   note\n2) ‸'],
	['declines to indent there', '1) a\n2) b‸\n   note', 'Tab', '1) a\n\t1) b‸\n\t   note'],
	['declines a list that is indented by one space', ' - a\n - b‸', 'Control+Shift+ArrowUp', ' - b‸\n - a'],
	['declines mixed tabs and spaces', '- a\n\t- b\n    - c‸', 'Control+Shift+ArrowUp', '- a\n    - c‸\n\t- b'],
	['declines a quote', '> - a‸\n>   note', 'Enter', '> - a\n>   note\n> - ‸'],
	['declines several cursors', '- a\n- b‸\n\t- c\n- d‸', 'Tab', '- a\n\t- b‸\n\t\t- c\n\t- d‸'],
	['declines a heading', '# a\n# b‸', 'Control+Shift+ArrowUp', '# b‸\n# a'],
])('Outliner %s', async (_, before, key, after) => {
	await user.open(before);
	await user.press(key);
	await user.expectNote(after);
});
