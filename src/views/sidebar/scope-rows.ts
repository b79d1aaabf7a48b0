import { Component, type App } from 'obsidian';
import { kindOfNote } from '../../core/kinds/recognise';
import type { NodeRowId } from '../../core/rows/row-id';
import type { RowOptions } from '../../core/rows/row-rule';
import { hasUnshownText } from '../../core/rows/unshown-text';
import { hasBody } from '../../core/tasks/task-text';
import type { Notes } from '../../obsidian/notes';
import { isTagInUse } from '../../obsidian/vault-tags';
import type { SettingsStore } from '../../settings/store';
import type { TaskFiles } from '../../vault/tasks/task-files';
import type { Panel } from '../panel/panel';
import type { RowSource } from '../panel/row-source';
import { EditorLink } from './editor-link';
import { isMap, needsOtherRows } from './options';
import { RowFilter } from './row-filter';
import type { ScopeHost } from './scope';
import type { ViewSetUp } from './view-state';

export interface ScopeRowsNeeds {
	app: App;
	notes: Notes;
	settings: SettingsStore;
	taskFiles: Pick<TaskFiles, 'includes'>;
}

interface ScopeRowsView extends Pick<ScopeHost, 'setOptions' | 'isInUse'> {
	title(this: void): string;
	onDraw(this: void): void;
}

/** Keeps a panel filled with the rows of a scope, under its options and filter. It works only while it is loaded. */
export class ScopeRows extends Component {
	source: RowSource;
	readonly filter: RowFilter;
	private readonly link: EditorLink;
	private isLoaded = false;

	constructor(
		private readonly needs: ScopeRowsNeeds,
		private readonly panel: Pick<Panel, 'tree' | 'show'>,
		private readonly view: ScopeRowsView,
		private setUp: ViewSetUp,
	) {
		super();
		this.link = new EditorLink(
			needs,
			panel.tree,
			(file) => this.source.branchOf(file),
			() => needs.settings.current.syncFolds && !isMap(this.setUp.options),
		);
		this.filter = new RowFilter(
			panel.tree,
			() => this.source,
			() => this.ruleOptions(),
			(tag) => isTagInUse(needs.app, tag),
		);
		this.source = this.createSource();
	}

	override onload(): void {
		this.isLoaded = true;
		this.source.load();
		this.link.load();
	}

	override onunload(): void {
		this.isLoaded = false;
		this.source.unload();
		this.link.unload();
	}

	/** Resolves once every note has the new filter. */
	show(setUp: ViewSetUp): Promise<void> {
		const old = this.setUp;
		const isOtherSource = old.scope !== setUp.scope || needsOtherRows(old.options, setUp.options);
		this.setUp = setUp;
		if (isOtherSource) {
			this.source.unload();
			this.source = this.createSource();
		}
		const filtering = this.filter.update(setUp.query);
		if (isOtherSource && this.isLoaded) this.source.load();
		if (old.options.pinned !== setUp.options.pinned) this.source.followOptions?.();
		if (this.panel.tree.forest !== this.source.forest) this.showForest();
		return filtering;
	}

	private createSource(): RowSource {
		const { setOptions, isInUse } = this.view;
		return this.setUp.scope.createRows({
			rule: () => this.filter.rule,
			replaced: () => this.showForest(),
			changed: (retyped) => this.panel.tree.surface.showChange(retyped),
			toggled: (...toggle) => this.link.onToggle(...toggle),
			options: () => this.setUp.options,
			setOptions,
			isInUse,
		});
	}

	private ruleOptions(): Partial<RowOptions> {
		const { content, status, layout } = this.setUp.options;
		const isFlat = layout === 'flat';
		const showsHeadings = content === 'todos' && !isFlat && this.needs.settings.current.showEmptyHeadings;
		return {
			content: showsHeadings ? 'headings' : content,
			status,
			isFlat,
			showsEmpty: !this.source.forest.spansNotes,
		};
	}

	private showForest(): void {
		const { filter, view } = this;
		const map = {
			title: view.title,
			basis: () => (this.source.loaded === null && filter.isApplied ? filter.rule : null),
		};
		this.panel.show({
			forest: this.source.forest,
			current: () => this.link.current,
			hasBody: (row) => this.hasBody(row),
			onDraw: () => {
				filter.watch();
				view.onDraw();
			},
			map: isMap(this.setUp.options) ? map : undefined,
		});
		this.link.catchUp();
	}

	/** A task's unindented notes go wherever the task does, so its row must tell of them here too. */
	private hasBody(row: NodeRowId): boolean {
		const { note, model } = row.branch;
		const { isTask } = kindOfNote(model.outline, this.needs.taskFiles.includes(note.path));
		return isTask ? hasBody(model.outline, row.line) : hasUnshownText(row);
	}
}
