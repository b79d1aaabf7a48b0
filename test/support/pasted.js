import { readingAsList } from '../../src/core/clipboard/pasted-text';
import { atOnce } from '../../src/core/util/steps';

export { readAsRows } from '../../src/core/clipboard/pasted-text';
export const readAsList = (...given) => atOnce(readingAsList(...given));
