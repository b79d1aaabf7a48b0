import { swapTag } from '../../operations/set-tags';
import { distinctTags } from '../../tags/tag-names';
import { compareText } from '../../text/collate';
import { fold } from '../../text/fold';
import type { Grouping } from '../grouped/grouping';

/** Groups the open todos under each of their tags. `#Work` and `#work` are one tag. */
export const BY_TAG: Grouping = {
	placesOf: ({ tags, isClosed }) =>
		isClosed ? [] : distinctTags(tags).map((tag) => ({ group: { key: fold(tag), name: tag, tag } })),
	compare: (a, b) => compareText(a.key, b.key),
	moveTo: (group, from) => swapTag(from?.tag ?? null, group.name),
};
