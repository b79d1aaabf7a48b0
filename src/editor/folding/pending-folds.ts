// CodeMirror takes a tenth of a second over ten thousand folds. So they are made in slices, those in sight first.
import { foldEffect, unfoldEffect } from '@codemirror/language';
import { ChangeSet, MapMode, type ChangeDesc, type EditorState, type StateEffect } from '@codemirror/state';
import { ViewPlugin, type EditorView, type PluginValue, type ViewUpdate } from '@codemirror/view';
import { enclosingNode } from '../../core/cursor/selection';
import type { Outline } from '../../core/outline/outline';
import { ascending, countWhile } from '../../core/util/sorted';
import { environmentOf } from '../state/environment';
import { outlineOf } from '../state/outline-field';
import { canFold, foldAt, foldOf, type Fold } from './fold-ranges';

const SLICE = 500;
/** The first slice is the one in sight, which the editor must also draw. */
const FIRST_SLICE = 50;

interface Toggles {
	fold: number[];
	unfold: number[];
}

/** These nodes of an outline wait their turn. `changes` have been made to its text since. */
interface Job extends Toggles {
	outline: Outline;
	changes: ChangeDesc;
}

/** Returns the effects for those nodes that they make a difference to. */
export function effectsOf(state: EditorState, { fold, unfold }: Toggles): StateEffect<Fold>[] {
	const outline = outlineOf(state);
	const environment = environmentOf(state);
	const [foldsItems, foldsHeadings] = [environment.allowsFolding('item'), environment.allowsFolding('heading')];
	const mayFold = (node: number) =>
		outline.isNode(node) && (outline.isItem(node) ? foldsItems : foldsHeadings) && canFold(outline, node);
	const folds = ascending(fold).flatMap((node) => (mayFold(node) && !foldAt(state, node) ? foldOf(outline, node) : []));
	const unfolds = unfold.flatMap((node) => foldAt(state, node) ?? []);
	return [...unfolds.map((each) => unfoldEffect.of(each)), ...folds.map((each) => foldEffect.of(each))];
}

class PendingFolds implements PluginValue {
	private readonly jobs: Job[] = [];
	private timer = 0;

	constructor(private readonly view: EditorView) {}

	/** Returns what is to be done at once: all of a few nodes, or of many only those that hold a cursor. */
	take(toggles: Toggles): Toggles {
		const { state, viewport } = this.view;
		const isShort = toggles.fold.length + toggles.unfold.length <= SLICE;
		if (isShort && !this.jobs.length) return toggles;
		const outline = outlineOf(state);
		const top = outline.reader.lineAt(viewport.from);
		const fromTheTop = (nodes: number[]) => {
			const above = countWhile(nodes, (node) => node < top);
			return nodes.slice(above).concat(nodes.slice(0, above).reverse());
		};
		const { fold, unfold } = toggles;
		// A few nodes wait in line too, or a job ahead of them would undo what was just asked for.
		const changes = ChangeSet.empty(state.doc.length);
		this.jobs.push({ outline, changes, fold: fromTheTop(fold), unfold: fromTheTop(unfold) });
		this.goOn(FIRST_SLICE);
		if (isShort) return toggles;
		const holders = state.selection.ranges.flatMap(({ head }) => {
			const node = enclosingNode(outline, outline.reader.lineAt(head));
			return node === null ? [] : [node, ...outline.ancestors(node)];
		});
		return { fold: holders.filter((node) => fold.includes(node)), unfold: [] };
	}

	update({ changes, docChanged }: ViewUpdate): void {
		for (const job of docChanged ? this.jobs : []) job.changes = job.changes.composeDesc(changes);
	}

	destroy(): void {
		window.clearTimeout(this.timer);
	}

	private goOn(count: number): void {
		window.clearTimeout(this.timer);
		const [job] = this.jobs;
		if (job) this.timer = window.setTimeout(() => this.work(job, count));
	}

	private work({ outline, changes, fold, unfold }: Job, count: number): void {
		const { view } = this;
		const { doc, selection } = view.state;
		const next = (nodes: number[]) =>
			nodes.splice(0, count).flatMap((node) => {
				const position = changes.mapPos(outline.reader.to(node), -1, MapMode.TrackBefore);
				return position === null ? [] : doc.lineAt(position).number - 1;
			});
		const { head } = selection.main;
		// The user may have gone on to work in some place, which then stays open.
		const effects = effectsOf(view.state, { fold: next(fold), unfold: next(unfold) }).filter(
			(effect) => !effect.is(foldEffect) || head <= effect.value.from || head > effect.value.to,
		);
		if (!fold.length && !unfold.length) this.jobs.shift();
		this.goOn(SLICE);
		// Without the snapshot, folds above the view would have it drawn twice.
		if (effects.length) view.dispatch({ effects: [...effects, view.scrollSnapshot()] });
	}
}

export const pendingFolds = ViewPlugin.fromClass(PendingFolds);
