import { endOfWords } from '../../core/dates/fields';
import { parseTask, type TaskText } from '../../core/tasks/task-text';

const LINE_BREAKS = ['insertLineBreak', 'insertParagraph'];

/** Keeps the dates and the priority that end a text area's first line on that line, when a line break goes before them. */
export function keepFieldsInTitle(area: HTMLTextAreaElement, event: InputEvent): void {
	const { value, selectionStart: from, selectionEnd: to } = area;
	const inserted = LINE_BREAKS.includes(event.inputType) ? '\n' : (event.data ?? '');
	const [title = ''] = value.split('\n', 1);
	const fieldsFrom = Math.max(to, endOfWords(title));
	if (!/[\r\n]/.test(inserted) || event.inputType === 'insertFromDrop' || fieldsFrom >= title.length) return;
	if (inserted === '\n' && from === fieldsFrom) {
		// The browser then makes the break itself, and so can undo it.
		area.setSelectionRange(title.length, title.length);
		return;
	}
	const [first = '', ...others] = inserted.split(/\r\n?|\n/);
	const typed = `${first}${title.slice(fieldsFrom)}\n${others.join('\n')}`;
	event.preventDefault();
	area.setRangeText(typed + title.slice(to, fieldsFrom), from, title.length);
	area.setSelectionRange(from + typed.length, from + typed.length);
}

/** After Enter at the very start, the title holds only its dates. Its words are then the first line of the notes. */
export function withWordsInTitle({ title, body }: TaskText, original: TaskText): TaskText {
	const [words = '', ...notes] = body.split('\n');
	const hasLostWords = title !== '' && endOfWords(title) === 0 && endOfWords(original.title) > 0;
	const isNewLine = words !== '' && words !== original.body.split('\n')[0];
	if (!hasLostWords || !isNewLine) return { title, body };
	return parseTask([`${words} ${title}`, ...notes].join('\n'));
}
