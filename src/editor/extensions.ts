import type { Extension } from '@codemirror/state';
import { breadcrumb } from './breadcrumb';
import { cursorInContent } from './cursor-in-content';
import { handles } from './drag/handles';
import { encodingCheck } from './encoding';
import { environment, type Environment } from './environment';
import { foldHistory } from './fold-following';
import { guideClick } from './guide-click';
import { loadedFileField } from './note-editor';
import { outlineField } from './outline-field';
import { progress } from './progress';
import { structureKeys } from './structure-keys';
import { enterKey, selectAllKey } from './typing-keys';
import { zoomField } from './zoom';
import { zoomGuard } from './zoom-guard';

/** Everything that the plugin adds to an editor. What is switched off is left out, and costs nothing. */
export function editorExtensions(given: Environment): Extension {
	// The sidebar needs these to read a note in its editor, and to write to it there.
	const forSidebar = [environment.of(given), outlineField, loadedFileField, encodingCheck, foldHistory];
	return given.settings.editorFeatures ? [forSidebar, editorFeatures(given)] : forSidebar;
}

function editorFeatures({ settings }: Environment): Extension {
	return [
		zoomField,
		zoomGuard,
		breadcrumb,
		structureKeys(settings),
		settings.smartEnter ? enterKey : [],
		settings.selectByStructure ? selectAllKey : [],
		settings.keepCursorInContent === 'never' ? [] : cursorInContent,
		settings.dragInEditor || settings.zoomOnBulletClick ? handles : [],
		settings.foldOnGuideClick ? guideClick : [],
		settings.showProgress ? progress : [],
	];
}
