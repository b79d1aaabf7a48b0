import type { Outcome } from '../edit/edit';
import { editOfChanges } from '../edit/from-changes';
import { withoutExtension } from '../text/paths';
import { fileOfLink, pathFor, type Resolve } from './link-paths';
import { linksIn, retarget, type Link } from './links';

export interface Rename {
	oldPath: string;
	path: string;
}

/** Old text that an edit brings back into the note at `from` may link to a note by a former name. This mends such links. */
export function withRenamedLinks(edit: Outcome, from: string, notes: readonly Rename[], resolve: Resolve): Outcome {
	const renames = notes.filter(({ oldPath, path }) => oldPath !== path);
	if (!edit.ok || !renames.length) return edit;
	const { after, changes } = edit;
	const written = changes.invertedDesc;
	const names = (link: Link, { oldPath }: Rename) =>
		`/${withoutExtension(oldPath)}`.endsWith(`/${withoutExtension(fileOfLink(link, from, resolve) ?? link.path)}`);
	const mends = [...linksIn(after)].flatMap((link) => {
		const isDead = link.path && written.touchesRange(link.from, link.to) && !resolve(link.path, from);
		const rename = isDead && renames.find((each) => names(link, each));
		if (!rename) return [];
		const path = pathFor(link, { from, file: rename.oldPath }, { from, file: rename.path }, resolve);
		return retarget(after, link, { ...link, path });
	});
	return mends.length ? edit.andThen(() => editOfChanges(after, mends)) : edit;
}
