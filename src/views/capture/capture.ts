import type { SettingsStore } from '../../settings/store';
import { CaptureDialog } from './capture-dialog';
import { CaptureWriter, type CaptureWriterNeeds } from './capture-writer';
import { PlaceChooser, type PlaceChooserNeeds } from './place-chooser';

export interface CaptureNeeds extends CaptureWriterNeeds, PlaceChooserNeeds {
	settings: SettingsStore;
}

/** Takes down todos from anywhere, without leaving the note. */
export class Capture {
	private readonly writer: CaptureWriter;
	private readonly chooser: PlaceChooser;
	/** The dialog was closed with this text in it, perhaps by one Escape too many. */
	private unsent = '';

	constructor(private readonly needs: CaptureNeeds) {
		this.writer = new CaptureWriter(needs);
		this.chooser = new PlaceChooser(needs);
	}

	/** The field starts with `tags` after the cursor, as when a view is filtered by them. */
	open(tags: readonly string[] = []): void {
		const { writer, chooser, unsent } = this;
		const { dialogs, settings } = this.needs;
		this.unsent = '';
		dialogs.open(
			new CaptureDialog(dialogs.app, {
				input: dialogs.input,
				writer,
				chooser,
				text: unsent,
				tags,
				readsDates: () => settings.current.readDates,
				keepText: (text) => (this.unsent = text),
			}),
		);
	}
}
