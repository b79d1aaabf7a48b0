/** These are the parts of a `moment` that daily notes need. */
export interface Day {
	/** The unit is one of moment's letters, such as `d` for days. */
	add(amount: number, unit: string): Day;
	clone(): Day;
	format(format?: string): string;
	isSame(other: Day, unit: 'day'): boolean;
	isValid(): boolean;
	locale(): string;
	locale(language: string): Day;
	valueOf(): number;
}

/** Reads a date as `moment` does. Without a text it returns the present time. */
export interface ReadDate {
	(date?: string | Date, format?: string, isStrict?: boolean): Day;
	(text: string, format: string, language: string, isStrict: boolean): Day;
}
