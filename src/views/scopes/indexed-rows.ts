import { Component, type TFile } from 'obsidian';
import type { Outline } from '../../core/outline/outline';
import type { Forest } from '../../core/rows/forest';
import type { Branch } from '../../core/rows/row-id';
import type { RowRule } from '../../core/rows/row-rule';
import { transitionSince, type Transition } from '../../core/tracking/transition';
import { isolated } from '../../core/util/emitter';
import type { VaultIndex } from '../../obsidian/vault-index';
import { yielder } from '../../vault/yield-when-busy';
import { drawSeldom } from '../panel/draw-seldom';
import type { RowListener, RowSource } from '../panel/row-source';

const MAX_NAMED_FAILURES = 3;
/** In a large vault, keys wait only so long for the index, and then act on the rows that are there. */
const MAX_WAIT_MS = 1500;
const POLL_MS = 10;
/** So many notes cost little to lay out, and may be needed to fill the view. */
const FEW_NOTES = 100;

/** Keeps a branch for every note of the vault's index. */
export abstract class IndexedRows extends Component implements RowSource {
	abstract readonly forest: Forest<TFile>;
	/** Each branch is kept with the path that it was sorted by, so that a rename is noticed. */
	private readonly branches = new Map<TFile, { branch: Branch<TFile>; path: string }>();
	/** These notes may have changed while the rows were not loaded. */
	private behind = new Set<TFile>();
	private readonly drawSoon = drawSeldom(() => this.listener.changed());

	constructor(
		private readonly index: VaultIndex,
		protected readonly listener: RowListener,
	) {
		super();
	}

	override onload(): void {
		this.register(
			this.index.watch({
				changed: (file, outline, told) => {
					const isNew = !this.branches.has(file);
					const line = this.update(file, outline, told);
					// A drawn row must have its present line when it is clicked, so only a note without rows can wait.
					if (isNew && !told) return this.showProgress();
					const branch = this.branchOf(file);
					this.listener.changed(branch && line !== null ? { branch, line } : undefined);
				},
				progressed: () => this.showProgress(),
			}),
		);
		this.register(() => this.behind.clear());
		this.register(() => this.drawSoon.cancel());
		void this.catchUp();
	}

	get loaded(): number | null {
		return (
			this.index.progress ?? (this.behind.size ? 1 - this.behind.size / (this.behind.size + this.branches.size) : null)
		);
	}

	get problem(): readonly string[] {
		const { failures } = this.index;
		if (!failures.size) return [];
		const named = [...failures].slice(0, MAX_NAMED_FAILURES).map(([{ path }, reason]) => `${path}: ${reason}`);
		return [`${failures.size === 1 ? 'One note' : `${failures.size} notes`} could not be read.`, named.join('\n')];
	}

	whenShown(): Promise<void> | undefined {
		const deadline = performance.now() + MAX_WAIT_MS;
		const wait = async () => {
			while (this.loaded !== null && performance.now() < deadline) await sleep(POLL_MS);
		};
		return this.loaded === null ? undefined : wait();
	}

	branchOf(file: TFile): Branch<TFile> | undefined {
		return this.branches.get(file)?.branch;
	}

	abstract giveRule(branch: Branch<TFile>, rule: RowRule): void;
	protected abstract createBranch(note: TFile, outline: Outline, told?: Transition): Branch<TFile>;

	protected includes(_note: TFile): boolean {
		return true;
	}

	/** This is called for each note that comes, changes or goes. It returns whether it has changed the forest further. */
	protected noteChanged(_note: TFile, _outline: Outline | null): boolean {
		return false;
	}

	/** This is called once a note's rows have followed a change. It returns whether it has changed the forest further. */
	protected followed(_branch: Branch<TFile>, _isTold: boolean): boolean {
		return false;
	}

	/** Works out the rows of some notes anew, although their text is the same. */
	protected async renewRows(isAffected: (note: TFile) => boolean): Promise<void> {
		const affected = this.forest.branches.filter(({ note }) => isAffected(note));
		const yieldWhenBusy = yielder(this.drawSoon);
		for (const branch of affected) {
			isolated(() => {
				this.giveRule(branch, this.listener.rule());
				this.noteChanged(branch.note, branch.model.outline);
			});
			await yieldWhenBusy();
		}
		if (affected.length) this.listener.changed();
	}

	private showProgress(): void {
		if (this.loaded !== null && this.branches.size > FEW_NOTES) this.drawSoon();
		else this.listener.changed();
	}

	private async catchUp(): Promise<void> {
		const { outlines } = this.index;
		const hasDrawnRows = this.branches.size > 0;
		const behind = (this.behind = new Set([...this.branches.keys(), ...outlines.keys()]));
		const yieldWhenBusy = yielder(() => (hasDrawnRows ? this.listener.changed() : this.showProgress()));
		for (const file of behind) {
			behind.delete(file);
			isolated(() => this.update(file, outlines.get(file) ?? null));
			await yieldWhenBusy();
		}
		this.listener.changed();
	}

	/** If only the text of one row has changed it may return that row's line, and else null. */
	private update(file: TFile, outline: Outline | null, told?: Transition): number | null {
		const known = this.branches.get(file);
		const hasChangedForest = this.noteChanged(file, outline);
		if (!outline || !this.includes(file)) {
			if (known) this.forest.remove(known.branch);
			this.branches.delete(file);
			return null;
		}
		const branch = known?.branch ?? this.createBranch(file, outline, told);
		const { model } = branch;
		const hasChanged = known && (told ?? model.outline !== outline);
		const retyped = hasChanged ? model.follow(transitionSince(model.outline, outline, told)) : null;
		const isPlaced = known?.path === file.path;
		if (!isPlaced) {
			this.branches.set(file, { branch, path: file.path });
			this.forest.add(branch);
			this.giveRule(branch, this.listener.rule());
		}
		return (hasChanged && this.followed(branch, told !== undefined)) || !isPlaced || hasChangedForest ? null : retyped;
	}
}
