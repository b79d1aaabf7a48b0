/** Lets the keys of stored JSON be read, whatever it holds. */
export const asRecord = (value: unknown): Record<string, unknown> => ({ ...(value as object | null) });
