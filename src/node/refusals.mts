import { HeadingPaths } from '../api/heading-paths';
import { fromOne, nodeAt } from '../api/node-json';
import { RequestError, refusalOf } from '../api/requests';
import type { OutlineNode, Refused } from '../api/todo-outliner';
import { reasonOf } from '../core/edit/refusal-messages';
import type { Nodes } from '../core/outline/outline';
import { diskError } from './disk/errors.mjs';

export const MAX_LISTED = 20;

/** Its lines count from 1, and a heading has the path that names it alone. */
export type NamedNode = OutlineNode & { headingPath?: string };

export function namedNodes({ outline, nodes }: Nodes): NamedNode[] {
	let paths: HeadingPaths | undefined;
	return nodes.map((line) => ({
		...fromOne(nodeAt(outline, line)),
		...(!outline.isItem(line) && { headingPath: (paths ??= new HeadingPaths(outline)).nameOf(line) }),
	}));
}

const withoutDiskPath = (error: unknown) => diskError('A file could not be reached', error);

/** Returns the same refusal in other words, which `reword` makes from those that name its cause. */
export function reworded(error: unknown, reword: (cause: string) => string): RequestError {
	const own = error instanceof RequestError ? error : undefined;
	const whole = new RequestError(refusalOf(error).reason, reword(reasonOf(withoutDiskPath(error))), own?.now);
	return own?.parameter ? whole.about(own.parameter) : whole;
}

/** Every error that a user or an assistant sees is worded here, with what the note holds now and no absolute path. */
export function refusalFor(error: unknown): Refused & { now?: NamedNode[] } {
	const now = error instanceof RequestError ? error.now : undefined;
	return {
		...refusalOf(withoutDiskPath(error)),
		...(now && { now: namedNodes({ ...now, nodes: now.nodes.slice(0, MAX_LISTED) }) }),
	};
}
