// This file holds what a drop on a day or a tag asks of the view's rows, and what it gives them to write with.
import type { StructureOperation } from '../../core/operations/structure';
import type { Group } from '../../core/rows/row-id';
import type { Cargo, CargoPart } from '../../ui/drag/cargo';
import type { Aim } from '../../ui/drag/surfaces';

/** Changes some todos, or with Alt their copies, as one step to undo. `unchanged` is said if nothing changes. */
export type WriteParts = (
	parts: readonly CargoPart[],
	operationFor: (group: Group | null) => StructureOperation,
	unchanged: string,
) => void;

/** Without `run`, the group takes no such drop. */
export interface GroupDrop extends Pick<Aim, 'says' | 'isIdle'> {
	run?(this: void, write: WriteParts): void;
}

export const ALREADY_THERE: GroupDrop = { says: 'It is there already.', isIdle: true };

export const isAllIn = (cargo: Cargo, { key, isForClosed }: Group): boolean =>
	cargo.parts.every(({ group }) => group?.key === key && group.isForClosed === isForClosed);
