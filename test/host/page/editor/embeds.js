// Private in Obsidian. Plugins that want its editor in a view of their own take the class from a note's embed.
import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { Component } from '../base.js';
import { Editor } from './editor.js';
import { configuredExtensions, fixedExtensions } from './extensions.js';

/** `owner` is what `editorInfoField` gives. It saves nothing by itself. */
class MarkdownEditor extends Component {
	constructor(app, containerEl, owner) {
		super();
		this.app = app;
		this.containerEl = containerEl;
		this.owner = owner;
		this.editorEl = containerEl.createDiv('markdown-source-view cm-s-obsidian mod-cm6');
		this.cm = new EditorView({ parent: this.editorEl });
		this.editor = new Editor(this.cm);
	}

	get() {
		return this.editor.getValue();
	}

	set(doc) {
		const extensions = [this.buildLocalExtensions(), configuredExtensions(this.app)];
		this.cm.setState(EditorState.create({ doc, extensions }));
	}

	buildLocalExtensions() {
		return [
			fixedExtensions(this.owner, this.cm),
			EditorView.updateListener.of((update) => this.onUpdate(update, update.docChanged)),
		];
	}

	onUpdate() {}

	onunload() {
		this.cm.destroy();
	}
}

/** As in Obsidian, an embed's editor is one class below the general one. */
class EmbedEditor extends MarkdownEditor {}

class MarkdownEmbed extends Component {
	editable = false;
	editMode = null;

	constructor({ app, containerEl }, file) {
		super();
		this.app = app;
		this.containerEl = containerEl;
		this.file = file;
	}

	get editor() {
		return this.editMode?.editor;
	}

	showEditor() {
		this.editMode ??= this.addChild(new EmbedEditor(this.app, this.containerEl, this));
	}
}

export const embedRegistry = { embedByExtension: { md: (context, file) => new MarkdownEmbed(context, file) } };
