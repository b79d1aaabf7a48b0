import { Scope, type App, type EventRef, type TFile } from 'obsidian';
import type { Todos } from '../../vault/todos';
import { isField } from '../input/edit-field';
import type { InputQueue } from '../input/queue';
import { hint } from '../notices';
import type { Cargo } from './cargo';
import { DragLabel } from './drag-label';
import { EdgeScroll } from './edge-scroll';
import { giveFocus } from './give-focus';
import type { Pointer } from './pointer-drag';
import {
	NOWHERE,
	type Aim,
	type Carrying,
	type DragSource,
	type DropSurface,
	type DropTurn,
	type FoundSurface,
	type Pane,
} from './surfaces';

const REST_MS = 700;
const OTHER_WINDOW: Aim = { says: 'A drag stays in its window. Use “Move to note”, or cut and paste.' };

export interface DragNeeds {
	app: App;
	input: Pick<InputQueue, 'add' | 'hasWaiting'>;
	todos: Pick<Todos, 'startFollowing'>;
	exists(this: void, note: TFile): boolean;
	surfaceAt(this: void, el: Element): FoundSurface | null;
}

/** Carries one cargo from surface to surface, from the start of a drag until its drop has had its turn. */
export class Drag implements Carrying {
	cargo: Cargo;
	isCopy = false;
	readonly isTouch: boolean;
	readonly from: Pane;
	readonly pressX: number;
	private readonly doc: Document;
	private readonly label: DragLabel;
	/** This takes the keys during the drag. Only a scope hears them before Obsidian's hotkeys do. */
	private readonly keys: Scope;
	private readonly deletions: EventRef;
	private state: 'in-hand' | 'waiting' | 'over' = 'in-hand';
	private stopFollowing = () => {};
	private deleted: TFile | undefined;
	private under: Element | null = null;
	private current: { key: object; surface: DropSurface } | null = null;
	private scroll: { surface: DropSurface; edges: EdgeScroll | undefined } | null = null;
	private rest: { key: unknown; until: number } | null = null;

	constructor(
		private readonly needs: DragNeeds,
		private readonly source: DragSource,
		press: PointerEvent,
	) {
		const { app, exists } = needs;
		this.isTouch = press.pointerType === 'touch';
		this.from = source.pane;
		this.pressX = press.clientX;
		this.doc = source.pane.el.doc;
		this.label = new DragLabel(this.doc);
		this.keys = new Scope(app.scope);
		// A key that has waited its turn is no real one, and was pressed before the drag.
		this.keys.register(null, null, ({ isTrusted }) => (isTrusted ? false : undefined));
		app.keymap.pushScope(this.keys);
		this.deletions = app.vault.on('delete', () => (this.deleted = this.cargo.notes.find((note) => !exists(note))));
		this.cargo = source.pickUp();
		this.carry(this.cargo);
		this.endTyping();
		source.confirm?.((cargo) => this.carry(cargo));
		// A quick pointer has left its surface by the first frame, and that surface may want to keep it.
		this.enter(this.doc.elementFromPoint(press.clientX, press.clientY));
	}

	move(pointer: Pointer, time: number): void {
		const aim = this.aimAt(pointer);
		this.source.show(this.cargo);
		this.label.show(pointer, this.cargo.name, aim, this.isCopy);
		if (pointer.hasMoved) this.openAfterRest(aim, time);
		this.scrollNearEdge(pointer, time);
	}

	drop(pointer: Pointer): void {
		const { says, drop, isSilent } = this.aimAt(pointer);
		this.needs.app.keymap.popScope(this.keys);
		if (drop) drop();
		else if (!isSilent) hint(says);
	}

	dropInTurn({ pane, anchors = [], isAtOnce }: DropTurn, drop: (pane: Pane) => unknown): void {
		const { app, input, todos } = this.needs;
		const note = pane.note();
		const stopFollowingAnchors = todos.startFollowing(anchors);
		const run = () => {
			stopFollowingAnchors();
			this.letGo();
			return drop({ ...pane, note: () => note });
		};
		this.state = 'waiting';
		this.carry(this.cargo);
		const waits = !isAtOnce || input.hasWaiting;
		// The focus goes first, or it would be taken from a dialog that the drop opens.
		giveFocus(app.workspace, pane, this);
		if (waits) input.add(run);
		else run();
	}

	end(): void {
		const { keymap, vault } = this.needs.app;
		keymap.popScope(this.keys);
		vault.offref(this.deletions);
		this.current?.surface.leave?.();
		this.label.remove();
		this.source.end();
		if (this.state === 'in-hand') this.letGo();
	}

	/** Keeps a cargo on its nodes through edits, in the place of the one before. */
	private carry(cargo: Cargo): void {
		if (this.state === 'over') return;
		const parts = [...cargo.parts, ...cargo.byNote.values()];
		for (const part of parts) part.isInHand = this.state === 'in-hand';
		this.cargo = cargo;
		this.stopFollowing();
		this.stopFollowing = this.needs.todos.startFollowing(parts);
	}

	private letGo(): void {
		this.state = 'over';
		this.stopFollowing();
	}

	/** A press on a bullet takes no focus, so a row's new text would be saved only after its todo had left. */
	private endTyping(): void {
		const { activeElement } = this.doc;
		if (!activeElement || !isField(activeElement)) return;
		if (this.isTouch) activeElement.blur();
		else this.from.focus();
	}

	private aimAt(pointer: Pointer): Aim {
		const under = this.doc.elementFromPoint(pointer.clientX, pointer.clientY);
		this.isCopy = pointer.altKey;
		if (this.deleted) {
			this.enter(null);
			return { says: `${this.deleted.basename} has been deleted.` };
		}
		if (under !== this.under && !this.current?.surface.keeps?.(pointer)) this.enter(under);
		return this.current?.surface.aim(pointer, under) ?? (under ? NOWHERE : OTHER_WINDOW);
	}

	private enter(under: Element | null): void {
		const found = under && this.needs.surfaceAt(under);
		this.under = under;
		if (found?.key === this.current?.key) return;
		this.current?.surface.leave?.();
		this.current = found && { key: found.key, surface: found.enter(this) };
	}

	private openAfterRest({ onRest }: Aim, time: number): void {
		if (!onRest) this.rest = null;
		else if (!this.rest || this.rest.key !== onRest.key) this.rest = { key: onRest.key, until: time + REST_MS };
		else if (time > this.rest.until) {
			this.rest.until = Infinity;
			onRest.open();
		}
	}

	/** A pane scrolls on when the pointer has passed its edge, unless that is on something else which takes drops. */
	private scrollNearEdge(pointer: Pointer, time: number): void {
		const surface = this.current?.surface;
		if (surface && surface !== this.scroll?.surface)
			this.scroll = { surface, edges: surface.scroller && new EdgeScroll(surface.scroller, pointer, time) };
		this.scroll?.edges?.follow(pointer, time);
	}
}
