export type RefusalReason =
	/** The operation has no meaning here, so a key is left to the next handler. */
	| 'not-applicable'
	/** The nodes have nowhere to go. */
	| 'blocked'
	/** A heading would pass level 1 or 6. */
	| 'heading-range'
	/** The result would read differently from what was meant. */
	| 'unsafe'
	/** The target is no longer in the note. */
	| 'gone'
	/** The note changed, and the target cannot be told from other nodes with the same text. */
	| 'ambiguous'
	/** The list is one that another plugin overwrites. */
	| 'generated'
	/** Kanban would drop some of the result. */
	| 'board'
	/** Excalidraw would overwrite the change. */
	| 'drawing'
	/** Writing the note would replace the bytes that could not be decoded. */
	| 'not-utf8'
	/** The note lies outside the vault, and the action would reach into the vault or name it by a path. */
	| 'outside'
	/** A paste or a duplicate would take the note past the limits. */
	| 'too-much'
	| 'too-large'
	| 'too-deep';

/** This is why an action on some nodes is blocked. */
export type Obstacle =
	| 'nothing-above'
	| 'at-top-level'
	| 'at-start'
	| 'at-end'
	| 'other-note'
	| 'sorted-apart'
	| 'in-order'
	| 'list-in-order'
	| 'alone-in-order'
	| 'namesake'
	| 'closed'
	| 'retyped';

export interface Refusal {
	readonly ok: false;
	readonly reason: RefusalReason;
	readonly obstacle?: Obstacle;
}

export function refuse(reason: RefusalReason): Refusal {
	return { ok: false, reason };
}

export function blocked(obstacle: Obstacle): Refusal {
	return { ok: false, reason: 'blocked', obstacle };
}
