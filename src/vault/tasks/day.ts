/** These are the parts of a `moment` that daily notes need. */
export interface Day {
	/** The unit is one of moment's letters, such as `d` for days. */
	add(amount: number, unit: string): Day;
	clone(): Day;
	format(format?: string): string;
	isSame(other: Day, unit: 'day'): boolean;
	isValid(): boolean;
	locale(language: string): Day;
	valueOf(): number;
}

/** Reads a date as `moment` does. Without a text it returns the present time. */
export type ReadDate = (text?: string, format?: string, isStrict?: boolean) => Day;
