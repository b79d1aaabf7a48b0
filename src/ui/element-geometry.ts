/** Places or sizes an element. A custom property would do too, but would restyle everything inside the element. */
export function setLength(
	el: HTMLElement | undefined,
	name: 'top' | 'left' | 'width' | 'height' | 'paddingTop',
	pixels: number,
): void {
	const value = `${Math.round(pixels * 100) / 100}px`;
	if (el && el.style[name] !== value) el.style[name] = value;
}

type Variable = 'top' | 'left' | 'room' | 'limit' | 'map-x' | 'map-y';

/** Sets a length as a custom property, for the style sheet to calculate with. */
export function setVariable(el: HTMLElement | undefined, name: Variable, pixels: number): void {
	const property = `--todo-outliner-${name}`;
	if (el && el.style.getPropertyValue(property) !== `${pixels}px`) el.setCssProps({ [property]: `${pixels}px` });
}
