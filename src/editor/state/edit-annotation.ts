import { Annotation } from '@codemirror/state';
import type { Edit } from '../../core/edit/edit';

/** Lets whatever keeps to a line follow it exactly when it moves. */
export const editAnnotation = Annotation.define<Edit>();
