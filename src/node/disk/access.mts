import { RequestError } from '../../api/requests';
import { isWithin as isWithinExactly, withPlainSpaces } from '../../core/text/paths';

const isWithin = (path: string, folder: string) => isWithinExactly(withPlainSpaces(path), withPlainSpaces(folder));

export interface AccessOptions {
	isReadOnly?: boolean;
	/** With none, the whole vault may be read. A folder that may be written may be read too. */
	readable?: readonly string[];
	/** With none, all that may be read may be written. */
	writable?: readonly string[];
}

/** Decides what may be read and written. The store asks it about every note, whatever the request. */
export class Access {
	readonly isReadOnly: boolean;
	private readonly readable: readonly string[];
	private readonly writable: readonly string[];

	constructor({ isReadOnly = false, readable = [], writable = [] }: AccessOptions = {}) {
		this.isReadOnly = isReadOnly;
		this.readable = readable.length ? [...readable, ...writable] : [''];
		this.writable = writable.length ? writable : this.readable;
	}

	/** Says in a sentence or two what is allowed, if that is not everything. */
	get description(): string {
		const list = (folders: readonly string[]) => [...new Set(folders)].join(', ');
		const reading = this.readable.includes('') ? '' : `Only these folders can be read: ${list(this.readable)}.`;
		const writing = this.writable.includes('') ? '' : `Only these folders can be written: ${list(this.writable)}.`;
		return `${reading} ${this.isReadOnly ? 'The vault is open read-only.' : writing}`.trim();
	}

	mayRead(path: string): boolean {
		return this.readable[0] === '' || this.readable.some((folder) => isWithin(path, folder));
	}

	/** Says whether anything in a folder may be read. */
	mayEnter(folder: string): boolean {
		return this.mayRead(folder) || this.readable.some((each) => isWithin(each, folder));
	}

	checkWritable(path: string): void {
		// Paths from the vault's settings come here without having been a request's.
		if (path.split('/').some((name) => !name || name.startsWith('.')))
			throw new RequestError('bad-path', `${path} is hidden or outside the vault.`);
		if (this.isReadOnly || !this.writable.some((folder) => isWithin(path, folder)))
			throw new RequestError('not-allowed', `${path} may not be written. ${this.description}`);
	}
}
