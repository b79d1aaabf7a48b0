import { readingAsList, readingAsRows } from '../../src/core/clipboard/pasted-text';
import { atOnce } from '../../src/core/util/steps';

export const readAsList = (...given) => atOnce(readingAsList(...given));
export const readAsRows = (...given) => atOnce(readingAsRows(...given));
