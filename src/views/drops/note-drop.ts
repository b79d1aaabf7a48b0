import type { App, TFile } from 'obsidian';
import { MESSAGES } from '../../core/edit/refusal-messages';
import { BOARD_PROPERTY } from '../../core/kinds/recognise';
import { nameOfNote } from '../../core/text/paths';
import { isOutsideVault } from '../../obsidian/private-api';
import type { Cargo } from '../../ui/drag/cargo';
import type { Aim, Carrying, DropSurface, EnterSurface } from '../../ui/drag/surfaces';
import type { Drops } from './drops';
import { SECTION_ON_BOARD, verbOf } from './spot-aims';

const TARGET_CLASS = 'todo-outliner-drop-target';

export const ON_FOLDER = 'Drop it on a note. A folder opens if you rest on it.';

/** Returns why nothing can be dropped anywhere in a file, if that is so. */
export function whyNotInto(file: TFile, cargo: Cargo): string | undefined {
	if (file.extension !== 'md') return 'Only a Markdown note takes todos.';
	const crossesVault = isOutsideVault(file) || isOutsideVault(cargo.firstNote);
	return crossesVault && !cargo.isAllFrom(file) ? MESSAGES.outside : undefined;
}

/** Says what a drop on a note as a whole would do. Only the inbox may be named by a path at which there is no note yet. */
export function aimAtNote(drops: Drops, drag: Carrying, note: TFile | string): Aim {
	const { app } = drops.needs;
	const path = typeof note === 'string' ? note : note.path;
	const file = typeof note === 'string' ? app.vault.getFileByPath(path) : note;
	const whyNot = file ? whyNotJoin(app, file, drag) : undefined;
	if (whyNot) return { says: whyNot };
	return { says: `${verbOf(drag)} to ${nameOfNote(path)}`, drop: () => drops.joinNote(drag, path) };
}

function whyNotJoin(app: App, file: TFile, { cargo, isCopy }: Carrying): string | undefined {
	if (cargo.isAllFrom(file) && !isCopy) return `That is in ${file.basename} already.`;
	if (isOutsideVault(file)) return MESSAGES.outside;
	const isBoard = app.metadataCache.getFileCache(file)?.frontmatter?.[BOARD_PROPERTY] !== undefined;
	return isBoard && !cargo.areItems ? SECTION_ON_BOARD : whyNotInto(file, cargo);
}

/** Outlines the element that a drop or a rest would act on. */
export class Highlight {
	private el: HTMLElement | undefined;

	/** Returns the aim that it is given. */
	show(el: HTMLElement | undefined, aim: Aim): Aim {
		const marked = aim.drop || aim.onRest ? el : undefined;
		if (marked !== this.el) this.clear();
		marked?.addClass(TARGET_CLASS);
		this.el = marked;
		return aim;
	}

	clear(): void {
		this.el?.removeClass(TARGET_CLASS);
		this.el = undefined;
	}
}

/** Makes a surface of an element that has one aim all over, such as a tab or a button. */
export function wholeSurface(el: HTMLElement, aimOf: (drag: Carrying) => Aim): EnterSurface {
	return (drag): DropSurface => {
		const highlight = new Highlight();
		return { aim: () => highlight.show(el, aimOf(drag)), leave: () => highlight.clear() };
	};
}
