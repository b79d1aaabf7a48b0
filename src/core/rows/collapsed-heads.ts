import { keyOfHead, type Branch, type HeadId } from './row-id';

/** `to-fit` means that the map collapsed the row for want of room, and the user did not hide what is beneath it. */
type HeadState = 'expanded' | 'collapsed' | 'to-fit';

/** Knows which groups and notes are collapsed. A search starts with all expanded, since it must show its matches. */
export class CollapsedHeads {
	private states = new Map<Branch | string, HeadState>();
	/** This is null unless a search is under way. */
	private beforeSearch: Map<Branch | string, HeadState> | null = null;

	stateOf(head: HeadId): HeadState {
		const startsCollapsed = head.type === 'group' && head.group.isSecondary && !this.beforeSearch;
		return this.states.get(keyOfHead(head)) ?? (startsCollapsed ? 'collapsed' : 'expanded');
	}

	has(head: HeadId): boolean {
		return this.stateOf(head) !== 'expanded';
	}

	set(head: HeadId, state: HeadState): void {
		this.states.set(keyOfHead(head), state);
	}

	forget(branch: Branch): void {
		this.states.delete(branch);
	}

	startSearch(): void {
		this.beforeSearch ??= this.states;
		this.states = new Map();
	}

	endSearch(): void {
		this.states = this.beforeSearch ?? this.states;
		this.beforeSearch = null;
	}
}
