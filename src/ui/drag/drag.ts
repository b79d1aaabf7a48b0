import { Scope, type App, type TFile } from 'obsidian';
import type { Todos } from '../../vault/todos';
import type { InputQueue } from '../input/queue';
import { hint } from '../notices';
import type { Cargo } from './cargo';
import { DragLabel } from './drag-label';
import { EdgeScroll } from './edge-scroll';
import type { Pointer } from './pointer-drag';
import {
	NOWHERE,
	type Aim,
	type Carrying,
	type DragSource,
	type DropSurface,
	type FoundSurface,
	type Pane,
} from './surfaces';

const REST_MS = 700;
const OTHER_WINDOW: Aim = { says: 'A drag stays in its window. Use “Move to note”, or cut and paste.' };

export interface DragNeeds {
	app: App;
	input: Pick<InputQueue, 'add'>;
	todos: Pick<Todos, 'following'>;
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
	/** Only a scope hears a key before Obsidian's hotkeys do. */
	private readonly keys = new Scope();
	private letGo = () => {};
	private readonly isOver = new Promise<void>((resolve) => (this.letGo = resolve));
	private under: Element | null = null;
	private current: { key: object; surface: DropSurface } | null = null;
	private scroll: { surface: DropSurface; edges: EdgeScroll | undefined } | null = null;
	private rest: { key: unknown; until: number } | null = null;
	private hasDropped = false;

	constructor(
		private readonly needs: DragNeeds,
		private readonly source: DragSource,
		press: PointerEvent,
	) {
		this.isTouch = press.pointerType === 'touch';
		this.from = source.pane;
		this.pressX = press.clientX;
		this.doc = source.pane.el.doc;
		this.label = new DragLabel(this.doc);
		this.keys.register(null, null, () => false);
		needs.app.keymap.pushScope(this.keys);
		let replaced: Cargo | undefined;
		const first = source.pickUp((cargo) => (replaced = this.carry(cargo)));
		this.cargo = replaced ?? this.carry(first);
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
		const { says, drop, isIdle } = this.aimAt(pointer);
		if (!drop) return void (isIdle || hint(says));
		this.hasDropped = true;
		for (const part of this.cargo.followed) part.isHeld = false;
		this.needs.app.keymap.popScope(this.keys);
		// From its turn on, the drop's own write follows the nodes.
		this.needs.input.add(this.letGo);
		drop();
	}

	end(): void {
		this.needs.app.keymap.popScope(this.keys);
		this.current?.surface.leave?.();
		this.label.remove();
		this.source.end();
		if (!this.hasDropped) this.letGo();
	}

	private carry(cargo: Cargo): Cargo {
		this.cargo = cargo;
		for (const part of cargo.followed) part.isHeld = !this.hasDropped;
		void this.needs.todos.following(cargo.followed, () => this.isOver);
		return cargo;
	}

	private aimAt(pointer: Pointer): Aim {
		const under = this.doc.elementFromPoint(pointer.clientX, pointer.clientY);
		this.isCopy = pointer.altKey;
		const { firstNote } = this.cargo;
		if (!this.needs.exists(firstNote)) {
			this.enter(null);
			return { says: `${firstNote.basename} has been deleted.` };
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
