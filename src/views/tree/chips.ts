import { taskFields, type TaskField } from '../../core/rows/task-fields';
import { readDate } from '../../obsidian/dates';

/** Replaces the Tasks plugin's due dates and priorities in rendered text with chips, except in code and links. */
export function showChips(el: HTMLElement): void {
	const walker = el.doc.createTreeWalker(el, NodeFilter.SHOW_TEXT);
	const texts: Text[] = [];
	while (walker.nextNode())
		if (!walker.currentNode.parentElement?.closest('code, a')) texts.push(walker.currentNode as Text);
	for (const text of texts) {
		for (const field of taskFields(text.data).reverse()) {
			const chip = chipFor(field);
			if (!chip) continue;
			text.splitText(field.to);
			text.splitText(field.from).replaceWith(chip);
		}
	}
}

function chipFor(field: TaskField): HTMLElement | null {
	const cls = 'todo-outliner-chip';
	if ('priority' in field)
		return createSpan({ cls, text: field.priority, attr: { 'data-priority': field.priority.toLowerCase() } });
	const due = readDate(field.due, 'YYYY-MM-DD', true);
	if (!due.isValid()) return null;
	const today = readDate();
	const text = due.isSame(today, 'day') ? 'Today' : due.format(due.isSame(today, 'year') ? 'MMM D' : 'll');
	const chip = createEl('time', { cls, text, attr: { datetime: field.due } });
	chip.toggleClass('is-overdue', due.isBefore(today, 'day'));
	return chip;
}
