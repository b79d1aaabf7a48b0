import { Annotation } from '@codemirror/state';
import type { Edit } from '../../core/edit/edit';

/** This annotation carries a transaction's `Edit`, so that folds and rows can follow the lines that it moves. */
export const editAnnotation = Annotation.define<Edit>();
