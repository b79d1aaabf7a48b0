// This file holds what a drop on a day or a tag asks of the view's rows, and what it gives them to write with.
import type { StructureOperation } from '../../core/operations/structure';
import type { Group } from '../../core/rows/row-id';
import type { CargoPart } from '../../ui/drag/cargo';
import type { Aim, Load } from '../../ui/drag/surfaces';

/** Changes some todos, or with Alt their copies, as one step to undo. `unchanged` is said if nothing changes. */
export type WriteParts = (
	parts: readonly CargoPart[],
	operationFor: (group: Group | null) => StructureOperation,
	unchanged: string,
) => void;

/** Without `run`, the group takes no such drop. */
export interface GroupDrop extends Pick<Aim, 'says' | 'isSilent'> {
	run?(this: void, write: WriteParts): void;
	/** This is tried on the cargo while it is aimed, so that the label promises no change where there is none. */
	operationFor?(this: void, from: Group | null): StructureOperation;
}

export const ALREADY_THERE: GroupDrop = { says: 'It is there already.', isSilent: true };

/** A copy may go where its original is. */
export const isAllIn = ({ cargo, isCopy }: Load, { key, isForClosed }: Group): boolean =>
	!isCopy && cargo.parts.every(({ group }) => group?.key === key && group.isForClosed === isForClosed);
