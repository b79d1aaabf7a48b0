import type { Label } from '../../ui/actions';
import type { MoveRequest, MoveToNote } from './move-to-note';

/** A filing is one way to say which note some rows or lines go to. */
export interface Filing extends Label {
	start(moveToNote: MoveToNote, request: MoveRequest): void;
}

export const MOVE_TO_NOTE: Filing = {
	id: 'move-to-note',
	name: 'Move to note…',
	icon: 'file-output',
	start: (moveToNote, request) => moveToNote.pick(request),
};

export const MOVE_TO_TODAY: Filing = {
	id: 'move-to-today',
	name: "Move to today's note",
	icon: 'sun',
	start: (moveToNote, request) => moveToNote.to(request, { daysAhead: 0 }),
};

export const MOVE_TO_INBOX: Filing = {
	id: 'move-to-inbox',
	name: 'Move to the inbox',
	icon: 'inbox',
	start: (moveToNote, request) => moveToNote.toInbox(request),
};

export const MOVE_AGAIN: Filing = {
	id: 'move-again',
	name: 'Move to the last place again',
	icon: 'repeat-2',
	start: (moveToNote, request) => moveToNote.again(request),
};

export const FILINGS: readonly Filing[] = [
	MOVE_TO_NOTE,
	MOVE_TO_TODAY,
	{
		id: 'move-to-tomorrow',
		name: "Move to tomorrow's note",
		icon: 'sunrise',
		start: (moveToNote, request) => moveToNote.to(request, { daysAhead: 1 }),
	},
	{
		id: 'move-to-date',
		name: "Move to a day's note…",
		icon: 'calendar-days',
		start: (moveToNote, request) => moveToNote.pickDay(request),
	},
	MOVE_TO_INBOX,
	MOVE_AGAIN,
];
