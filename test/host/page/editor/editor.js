import { indentLess, indentMore, insertNewlineKeepIndent, redo, undo } from '@codemirror/commands';
import { EditorSelection } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { continueList } from './list-keys.js';

/** Obsidian's `Editor`, over a CodeMirror view. */
export class Editor {
	constructor(cm) {
		this.cm = cm;
	}

	getDoc() {
		return this;
	}

	refresh() {
		this.cm.requestMeasure();
	}

	getValue() {
		return this.cm.state.doc.toString();
	}

	setValue(insert) {
		this.cm.dispatch({ changes: { from: 0, to: this.cm.state.doc.length, insert } });
	}

	getLine(line) {
		return this.cm.state.doc.line(line + 1).text;
	}

	setLine(line, text) {
		this.replaceRange(text, { line, ch: 0 }, { line, ch: this.getLine(line).length });
	}

	lineCount() {
		return this.cm.state.doc.lines;
	}

	lastLine() {
		return this.lineCount() - 1;
	}

	posToOffset({ line, ch }) {
		const { doc } = this.cm.state;
		if (line >= doc.lines) return doc.length;
		const { from, length } = doc.line(Math.max(0, line) + 1);
		return from + Math.min(ch, length);
	}

	offsetToPos(offset) {
		const { number, from } = this.cm.state.doc.lineAt(offset);
		return { line: number - 1, ch: offset - from };
	}

	getRange(from, to) {
		return this.cm.state.sliceDoc(this.posToOffset(from), this.posToOffset(to));
	}

	replaceRange(insert, from, to = from, userEvent = undefined) {
		this.cm.dispatch({ changes: { from: this.posToOffset(from), to: this.posToOffset(to), insert }, userEvent });
	}

	getSelection() {
		return this.getRange(this.getCursor('from'), this.getCursor('to'));
	}

	somethingSelected() {
		return this.cm.state.selection.ranges.some((range) => !range.empty);
	}

	replaceSelection(text) {
		this.cm.dispatch(this.cm.state.replaceSelection(text));
	}

	getCursor(side = 'head') {
		return this.offsetToPos(this.cm.state.selection.main[side]);
	}

	setCursor(position, ch = 0) {
		this.setSelection(typeof position === 'number' ? { line: position, ch } : position);
	}

	listSelections() {
		return this.cm.state.selection.ranges.map(({ anchor, head }) => ({
			anchor: this.offsetToPos(anchor),
			head: this.offsetToPos(head),
		}));
	}

	setSelection(anchor, head) {
		this.setSelections([{ anchor, head }]);
	}

	setSelections(ranges, main = 0) {
		const toRange = ({ anchor, head = anchor }) =>
			EditorSelection.range(this.posToOffset(anchor), this.posToOffset(head));
		this.cm.dispatch({ selection: EditorSelection.create(ranges.map(toRange), main), scrollIntoView: true });
	}

	/** Changes name places in the old text, and selections in the new. */
	transaction({ replaceSelection, changes = [], selection, selections = selection && [selection] }, userEvent) {
		const { state } = this.cm;
		const toChange = ({ from, to = from, text }) => ({
			from: this.posToOffset(from),
			to: this.posToOffset(to),
			insert: text,
		});
		const replacement = replaceSelection === undefined ? {} : state.replaceSelection(replaceSelection);
		this.cm.dispatch(replacement, { changes: changes.map(toChange), userEvent });
		if (selections) this.setSelections(selections.map(({ from, to }) => ({ anchor: from, head: to })));
	}

	/** Private in Obsidian too. */
	newlineAndIndentContinueMarkdownList() {
		if (!continueList(this.cm)) insertNewlineKeepIndent(this.cm);
	}

	scrollIntoView({ from }, center = false) {
		this.cm.dispatch({
			effects: EditorView.scrollIntoView(this.posToOffset(from), { y: center ? 'center' : 'nearest' }),
		});
	}

	getScrollInfo() {
		return { top: this.cm.scrollDOM.scrollTop, left: this.cm.scrollDOM.scrollLeft };
	}

	scrollTo(left, top) {
		this.cm.scrollDOM.scrollTo({ left: left ?? undefined, top: top ?? undefined });
	}

	focus() {
		this.cm.focus();
	}

	blur() {
		this.cm.contentDOM.blur();
	}

	hasFocus() {
		return this.cm.hasFocus;
	}

	undo() {
		undo(this.cm);
	}

	redo() {
		redo(this.cm);
	}

	exec(name) {
		const command = { indentMore, indentLess }[name];
		if (!command) throw new Error(`The host does not implement Editor.exec('${name}').`);
		command(this.cm);
	}
}
