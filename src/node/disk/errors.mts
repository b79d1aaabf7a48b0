const CAUSES: Readonly<Record<string, string>> = {
	ENOSPC: 'the disk is full',
	EDQUOT: 'the disk quota is used up',
	EFBIG: 'it would be larger than the system allows',
	EACCES: 'permission was denied',
	EPERM: 'permission was denied, or another program holds it',
	EROFS: 'the disk is read-only',
	EBUSY: 'another program holds it',
	EEXIST: 'it exists already',
	ENOENT: 'it is gone',
	ELOOP: 'it is a symbolic link',
	ENAMETOOLONG: 'its name is too long',
	ERR_INVALID_ARG_VALUE: 'its name is not valid',
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | null)?.code;

/** Rewords an error of the system, whose own message holds an absolute path. `what` is such as "A.md could not be read". */
export function diskError(what: string, error: unknown): unknown {
	const code = codeOf(error);
	return code === undefined ? error : new Error(`${what}: ${CAUSES[code] ?? `error ${code}`}.`, { cause: error });
}

export function onDisk<T>(what: string, work: () => T): T {
	try {
		return work();
	} catch (error) {
		throw diskError(what, error);
	}
}

/** Runs a step whose failure must not fail the write, since that has been made or is failing already. */
export function ifPossible(step: () => void): boolean {
	try {
		step();
		return true;
	} catch {
		return false;
	}
}
