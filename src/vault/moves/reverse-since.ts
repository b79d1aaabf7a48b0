import { Edit } from '../../core/edit/edit';
import { reverse } from '../../core/move/reversal';
import type { Outline } from '../../core/outline';
import { diffTexts } from '../text-diff';

/** Takes an edit back in the note as it is now, keeping what was changed since. Null where that is not safe. */
export function reverseSince(edit: Edit, current: Outline): Edit | null {
	if (current.doc.eq(edit.before.doc)) return Edit.none(current);
	return reverse(edit, diffTexts(edit.after.doc, current.doc), current);
}
