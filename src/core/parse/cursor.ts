export const TAB_WIDTH = 4;
const MAX_DIGITS = 9;

const isSpace = (char: string) => char === ' ' || char === '\t';
const isDigit = (char: string) => char >= '0' && char <= '9';

/** A cursor walks the markers at the start of a line, and never rests on a space. */
export class Cursor {
	position = 0;
	/** The column counts from the content of the innermost quote, as in Obsidian's reading view. */
	column = 0;
	private tabOrigin = 0;
	/** No thematic break starts before this position. Remembering it keeps the scan of `- - - … x` linear. */
	private noRuleBefore = 0;

	constructor(readonly text: string) {
		this.advance(0);
	}

	get char(): string {
		return this.text.charAt(this.position);
	}

	get atEnd(): boolean {
		return this.position >= this.text.length;
	}

	get rest(): string {
		return this.text.slice(this.position);
	}

	/** Passes `length` characters and the spaces after them. */
	advance(length: number): void {
		this.position += length;
		this.column += length;
		for (let char = this.char; isSpace(char); char = this.char) {
			this.column += char === ' ' ? 1 : TAB_WIDTH - ((this.column - this.tabOrigin) % TAB_WIDTH);
			this.position++;
		}
	}

	enterQuote(): void {
		const after = this.text.charAt(this.position + 1);
		this.position += isSpace(after) ? 2 : 1;
		// A tab straight after `>` is the quote's optional space and two columns more.
		this.column = this.tabOrigin = after === '\t' ? 2 : 0;
		this.advance(0);
	}

	atRule(): boolean {
		const { text, char } = this;
		if (this.position < this.noRuleBefore || (char !== '-' && char !== '*' && char !== '_')) return false;
		let count = 0;
		for (let at = this.position; at < text.length; at++) {
			if (text[at] === char) count++;
			else if (!isSpace(text.charAt(at))) {
				this.noRuleBefore = at;
				return false;
			}
		}
		return count >= 3;
	}

	/** Returns the length of the list marker here, or 0. */
	markerLength(): number {
		const { text, position, char } = this;
		let end = position;
		if (char !== '-' && char !== '*' && char !== '+') {
			while (end - position < MAX_DIGITS && isDigit(text.charAt(end))) end++;
			if (end === position || (text[end] !== '.' && text[end] !== ')')) return 0;
		}
		end++;
		return (end === text.length || isSpace(text.charAt(end))) && !this.atRule() ? end - position : 0;
	}
}
