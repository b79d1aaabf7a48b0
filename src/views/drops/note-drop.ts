import type { App, TFile } from 'obsidian';
import { MESSAGES } from '../../core/edit/refusal-messages';
import { BOARD_PROPERTY } from '../../core/kinds/recognise';
import { nameOfNote } from '../../core/text/paths';
import { isOutsideVault } from '../../obsidian/private-api';
import type { Cargo } from '../../ui/drag/cargo';
import type { Aim, Carrying } from '../../ui/drag/surfaces';
import type { DropMoves } from './drop-moves';
import { SECTION_ON_BOARD, verbOf } from './landing-aims';

export const ON_FOLDER = 'Drop it on a note. A folder opens if you rest on it.';

/** Returns why nothing can be dropped anywhere in a file, if that is so. */
export function whyNotInto(file: TFile, cargo: Cargo): string | undefined {
	if (file.extension !== 'md') return 'Only a Markdown note takes todos.';
	const crossesVault = isOutsideVault(file) || isOutsideVault(cargo.firstNote);
	return crossesVault && !cargo.isAllFrom(file) ? MESSAGES.outside : undefined;
}

export interface NoteDropNeeds {
	app: App;
	dropMoves: Pick<DropMoves, 'joinNote'>;
}

/** Says what a drop on a note as a whole would do. */
export function aimAtNote({ app, dropMoves }: NoteDropNeeds, drag: Carrying, note: TFile): Aim {
	const whyNot = whyNotJoin(app, note, drag);
	if (whyNot) return { says: whyNot };
	return { says: `${verbOf(drag)} to ${note.basename}`, drop: () => dropMoves.joinNote(drag, note) };
}

/** Of the task lists, only the inbox has a button before it has a note. */
export function aimAtList(needs: NoteDropNeeds, drag: Carrying, path: string): Aim {
	const note = needs.app.vault.getFileByPath(path);
	if (note) return aimAtNote(needs, drag, note);
	return { says: `${verbOf(drag)} to ${nameOfNote(path)}`, drop: () => needs.dropMoves.joinNote(drag, null) };
}

function whyNotJoin(app: App, file: TFile, { cargo, isCopy }: Carrying): string | undefined {
	if (cargo.isAllFrom(file) && !isCopy) return `That is in ${file.basename} already.`;
	if (isOutsideVault(file)) return MESSAGES.outside;
	const isBoard = app.metadataCache.getFileCache(file)?.frontmatter?.[BOARD_PROPERTY] !== undefined;
	return isBoard && !cargo.areItems ? SECTION_ON_BOARD : whyNotInto(file, cargo);
}
