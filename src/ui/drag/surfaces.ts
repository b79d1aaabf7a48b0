// This file holds what a drag asks of the place where it begins, and of each place that it passes.
import type { TFile } from 'obsidian';
import type { Origin } from '../../vault/journal/entry';
import type { NoteNodes } from '../../vault/note-writer';
import type { Todos } from '../../vault/todos';
import type { Cargo } from './cargo';
import type { Pointer } from './pointer-drag';

/** A pane can take the focus after a drop, so that Mod-Z there undoes it. */
export interface Pane {
	readonly el: HTMLElement;
	readonly isEditor: boolean;
	/** Mod-Z there takes the last change of this note. With none, it takes the pane's own last action. */
	note(): TFile | null;
	focus(): void;
	asOneStep?<T>(this: void, work: (todos: Todos, origin: Origin) => Promise<T>): Promise<T>;
}

export interface DragSource {
	readonly pane: Pane;
	/** Returns what is dragged, as far as the screen shows. */
	pickUp(): Cargo;
	/** Calls back with what is dragged once the keys before the drag have had their turn, if they may change that. */
	confirm?(replace: (cargo: Cargo) => void): void;
	/** Dims what is dragged. The drag calls this once a frame. */
	show(cargo: Cargo): void;
	end(): void;
	/** The pointer has been released where it went down, at once or after a long press. */
	release(isLongPress: boolean): void;
}

/** This is what a drop brings. */
export interface Load {
	readonly cargo: Cargo;
	readonly isCopy: boolean;
}

export interface DropTurn {
	/** This gets the focus at once. */
	pane: Pane;
	/** These are kept on their nodes until the turn. */
	anchors?: readonly NoteNodes[];
	/** The drop depends on no write that is under way, and so waits only for input that has yet to begin. */
	isAtOnce?: boolean;
}

/** This is a drag as a surface sees it. Its cargo is final only in the turn of the drop. */
export interface Carrying extends Load {
	readonly isTouch: boolean;
	readonly from: Pane;
	/** The pointer went down this far from the window's left edge. */
	readonly pressX: number;
	/** Runs the drop once earlier input is over. It is given the pane as that was at the release. */
	dropInTurn(turn: DropTurn, drop: (pane: Pane) => unknown): void;
}

/** An aim is what a drop at one point would do. */
export interface Aim {
	/** The label shows this. Without `drop`, it is the reason why nothing can be dropped. */
	says: string;
	drop?(this: void): void;
	/** The drop changes nothing, and the user needs no word on that. */
	isSilent?: boolean;
	/** This happens once the pointer has rested here for a moment. `key` tells one such place from another. */
	onRest?: { key: unknown; open(): void };
}

/** A surface takes drops. It is made when a drag enters it. */
export interface DropSurface {
	/** This scrolls while the pointer is near its edge. */
	readonly scroller?: HTMLElement;
	/** Says whether it keeps a pointer that has left it. */
	keeps?(pointer: Pointer): boolean;
	/** Says what a drop would do, and marks where. `under` is the element at the pointer. */
	aim(pointer: Pointer, under: Element | null): Aim;
	leave?(): void;
}

export type EnterSurface = (drag: Carrying) => DropSurface;

/** `key` stays the same for as long as the pointer is on one surface. */
export interface FoundSurface {
	key: object;
	enter: EnterSurface;
}

export const STAYS: Aim = { says: 'It stays where it is.', isSilent: true };
export const NOWHERE: Aim = { says: 'It cannot be dropped here.' };
