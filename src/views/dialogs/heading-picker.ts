import type { App, TFile } from 'obsidian';
import type { Outline } from '../../core/outline/outline';
import { rowText } from '../../core/rows/inline-source';
import { atEnd, atTop, byNode, type FindTarget } from '../../vault/destination';
import { ChoicePicker } from './choice-picker';

/** Asks for a heading, shown with its full path, or for an end of the note. */
export function headingPicker(
	app: App,
	file: TFile,
	outline: Outline,
	onChoice: (findTarget: FindTarget) => void,
): ChoicePicker {
	const headings = Array.from(outline.headings(), (heading) => ({
		label: [...outline.ancestors(heading).reverse(), heading]
			.map((node) => rowText(outline.nodeText(node)))
			.join(' › '),
		choose: () =>
			onChoice(byNode({ outline, nodes: [heading] }, (found) => ({ place: 'under-heading', heading: found }))),
	}));
	const top = { label: 'Top of note', choose: () => onChoice(atTop) };
	const end = { label: 'End of note', choose: () => onChoice(atEnd) };
	return new ChoicePicker(app, `Where in ${file.basename}?`, [top, ...headings, end], [top, end]);
}
