import { Notice, type TFile } from 'obsidian';
import { addDays } from '../../core/dates/days';
import { refuse } from '../../core/edit/refusal';
import { orThrow } from '../../core/edit/refusal-messages';
import { commonKind, outermost } from '../../core/operations/nodes';
import type { Nodes } from '../../core/outline/outline';
import { folderOf } from '../../core/text/paths';
import { readDate, shortDate } from '../../obsidian/dates';
import type { Notes } from '../../obsidian/notes';
import { isOutsideVault } from '../../obsidian/private-api';
import type { Place, RecentPlaces } from '../../obsidian/recent-places';
import type { InputQueue } from '../../ui/input/queue';
import { ProgressNotice, explain } from '../../ui/notices';
import type { UndoControls } from '../../ui/undo-controls';
import type { FindTarget, MoveDestination } from '../../vault/destination';
import type { MovedMany } from '../../vault/moves/move-many';
import type { NoteNodes } from '../../vault/note-writer';
import type { Todos } from '../../vault/todos';
import type { Choice } from '../dialogs/choice-picker';
import type { Dialogs } from '../dialogs/dialogs';
import { hasSections, headingPicker } from './heading-picker';
import { reportMoves, reportNoMove } from './move-report';
import { NotePicker, type NoteChoice } from './note-picker';
import { nameOfPlace, type Places } from './places';

/** These rows or lines are to be moved, once the user has said where to. */
export interface MoveRequest {
	sources: NoteNodes[];
	current: TFile;
	/** The sources stay, and a copy goes. */
	isCopy?: boolean;
	/** Calls back once the move may start, with the sources as they are then. In an editor, another may be under way. */
	inTurn(this: void, act: (sources: NoteNodes[]) => unknown): void;
	/** Runs the move as one step to undo. */
	run<T>(this: void, work: (todos: Todos) => Promise<T>): Promise<T>;
}

export interface MoveToNoteNeeds {
	dialogs: Dialogs;
	notes: Pick<Notes, 'read'>;
	input: InputQueue;
	undo: UndoControls;
	places: Places;
	recent: RecentPlaces;
}

export function canMoveToNote({ outline, nodes }: Nodes): boolean {
	return commonKind(outline, outermost(outline, nodes)) !== null;
}

const areItems = ({ sources }: MoveRequest) =>
	sources.some(({ seen: { outline, nodes } }) => outermost(outline, nodes).some((node) => outline.isItem(node)));

function inTurn(request: MoveRequest, act: (request: MoveRequest) => unknown): void {
	request.inTurn((sources) => act({ ...request, sources, inTurn: (next) => next(sources) }));
}

/** Leads the user through a move to a note: the questions, the progress and the report. */
export class MoveToNote {
	constructor(private readonly needs: MoveToNoteNeeds) {}

	get lastPlace(): Place | undefined {
		const [last] = this.needs.recent.all;
		return last && this.needs.places.exists(last) ? last : undefined;
	}

	/** Asks for a note, and for a heading if it has more than a title. */
	pick(request: MoveRequest): void {
		if (!canLeave(request)) return;
		const { dialogs, input } = this.needs;
		// The letters that are typed while the note is read are meant for the choice of its heading.
		const onChoice = (choice: NoteChoice) =>
			void input.handOver(() => this.pickSpot(request, choice).catch(reportNoMove));
		dialogs.open(new NotePicker(dialogs.app, request.current, onChoice, this.shortcuts(request)));
	}

	pickDay(request: MoveRequest): void {
		const { dialogs, places } = this.needs;
		const choose = (day: string) =>
			inTurn(request, (now) =>
				this.join(now, places.ofDay(day, areItems(now)), { path: places.dailyNotes.pathOf(day) }),
			);
		if (canLeave(request))
			dialogs.pickDay({ placeholder: "Move to which day's note? Such as fri, or in 2 weeks", choose });
	}

	toInbox(request: MoveRequest): void {
		this.to(request, this.needs.places.inbox);
	}

	/** With no last place, or if its note is gone, it asks. */
	again(request: MoveRequest): void {
		// The move that is under way may yet become the last one.
		inTurn(request, (now) => (this.lastPlace ? this.to(now, this.lastPlace) : this.pick(now)));
	}

	to(request: MoveRequest, place: Place, findTarget?: FindTarget): void {
		if (!canLeave(request)) return;
		inTurn(request, (now) => {
			const destination = this.needs.places.destination(place, areItems(now), findTarget);
			if ('spot' in place && place.spot) void this.move(now, destination, place);
			else this.join(now, destination, place);
		});
	}

	/** Moves items or sections, and says how it went. `place` is remembered once anything has gone there. */
	move(
		{ sources, run, isCopy }: Pick<MoveRequest, 'sources' | 'run' | 'isCopy'>,
		to: MoveDestination,
		place?: Place,
	): Promise<MovedMany> {
		const verb = isCopy ? 'Copied' : 'Moved';
		return run(async (todos) => {
			const progress = new ProgressNotice({ canCancel: true });
			const goesOn = (done: number) => progress.show(`${verb} from ${done} of ${sources.length} notes.`);
			const moved = await (isCopy ? todos.copyMany(sources, to, goesOn) : todos.moveMany(sources, to, goesOn));
			progress.hide();
			if (place && moved.moves.length) this.needs.recent.add(place);
			reportMoves(this.needs.undo, moved, sources, verb);
			return moved;
		});
	}

	/** What is in the note already stays where it is. */
	private join(request: MoveRequest, to: MoveDestination, place: Place): void {
		const sources = request.sources.filter(({ note }) => request.isCopy || !('note' in to) || note !== to.note);
		if (sources.length) void this.move({ ...request, sources }, to, place);
		else new Notice(`That is in ${nameOfPlace(place)} already.`);
	}

	private async pickSpot(request: MoveRequest, choice: NoteChoice): Promise<void> {
		if ('newPath' in choice) return this.to(request, { path: choice.newPath });
		const { dialogs, notes } = this.needs;
		const { note: file } = choice;
		const outline = orThrow(await notes.read(file));
		const isOwn = request.sources.every(({ note }) => note === file);
		if (!hasSections(file, outline) && !isOwn) return this.to(request, { path: file.path });
		dialogs.open(
			headingPicker(dialogs.app, {
				file,
				outline,
				listHeading: areItems(request) && !isOwn ? this.needs.places.headingOfList(outline) : undefined,
				choose: (spot, findTarget) => this.to(request, { path: file.path, spot }, findTarget),
			}),
		);
	}

	/** A recent place is offered only before anything is typed, where it cannot be taken for its note. */
	private shortcuts(request: MoveRequest): Choice[] {
		const { places, recent } = this.needs;
		const { dailyNotes } = places;
		const recents = recent.all.flatMap((place) =>
			'path' in place && places.exists(place) && place.path !== request.current.path
				? {
						label: nameOfPlace(place),
						hint: folderOf(place.path) || 'Recent',
						isDefault: true,
						choose: () => this.to(request, place),
					}
				: [],
		);
		const { today } = dailyNotes;
		const dayOf = dailyNotes.dayReader();
		const days = ['Today', 'Tomorrow'].flatMap((label, daysAhead) => {
			const day = addDays(today, daysAhead);
			const isOwn = request.sources.every(({ note }) => dayOf(note.path)?.isSame(readDate(day), 'day'));
			return isOwn ? [] : { label, hint: shortDate(day, today), choose: () => this.to(request, { daysAhead }) };
		});
		return [...recents, ...days, { label: 'Another day…', isDefault: true, choose: () => this.pickDay(request) }];
	}
}

function canLeave({ current }: MoveRequest): boolean {
	if (isOutsideVault(current)) explain(refuse('outside'));
	return !isOutsideVault(current);
}
