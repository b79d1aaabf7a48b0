import { Component, type TFile } from 'obsidian';
import type { Outline, Progress } from '../../core/outline/outline';
import { Forest, type Branch } from '../../core/rows/forest';
import { transitionSince, type Transition } from '../../core/tracking/transition';
import type { CollapseMemory } from '../../obsidian/collapse-memory';
import type { VaultIndex } from '../../obsidian/vault-index';
import { createBranch, type RowListener, type RowSource } from '../panel/row-source';

const MAX_NAMED_FAILURES = 3;

/** Holds the rows of every note that has todos. */
export class VaultRows extends Component implements RowSource {
	readonly forest = new Forest<TFile>(true);
	readonly title = 'Whole vault';
	readonly progress: Progress = { closed: 0, total: 0 };
	/** Each branch is kept with the path that it was sorted by, so that a rename is noticed. */
	private readonly branches = new Map<TFile, { branch: Branch<TFile>; path: string }>();

	constructor(
		private readonly index: VaultIndex,
		private readonly collapsed: CollapseMemory,
		private readonly listener: RowListener,
	) {
		super();
	}

	override onload(): void {
		const { index } = this;
		for (const file of new Set([...this.branches.keys(), ...index.outlines.keys()]))
			this.update(file, index.outlines.get(file) ?? null);
		this.register(
			index.watch({
				changed: (file, outline, told) => {
					this.update(file, outline, told);
					this.listener.changed();
				},
				progressed: () => this.listener.changed(),
			}),
		);
		this.listener.changed();
	}

	get problem(): readonly string[] {
		const { failures } = this.index;
		if (!failures.size) return [];
		const named = [...failures].slice(0, MAX_NAMED_FAILURES).map(([{ path }, reason]) => `${path}: ${reason}`);
		return [`${failures.size === 1 ? 'One note' : `${failures.size} notes`} could not be read.`, named.join('\n')];
	}

	branchOf(file: TFile): Branch<TFile> | undefined {
		return this.branches.get(file)?.branch;
	}

	private update(file: TFile, outline: Outline | null, told?: Transition): void {
		const { forest } = this;
		const known = this.branches.get(file);
		if (known) this.count(known.branch.model.outline, -1);
		if (known && !outline) forest.remove(known.branch);
		if (!outline) return void this.branches.delete(file);
		const branch = known?.branch ?? createBranch(this.collapsed, file, outline, this.listener);
		if (known && (told || branch.model.outline !== outline))
			branch.model.follow(transitionSince(branch.model.outline, outline, told));
		if (!known) forest.add(branch);
		else if (known.path !== file.path) forest.reorder(branch);
		if (branch === forest.current && !branch.model.rows.count) forest.handOver(branch);
		this.branches.set(file, { branch, path: file.path });
		this.count(outline, 1);
	}

	private count({ lines }: Outline, sign: 1 | -1): void {
		this.progress.total += sign * lines.todos;
		this.progress.closed += sign * lines.closedTodos;
	}
}
