/** Sets one of the custom properties by which the style sheet places an element. */
export function setLength(
	el: HTMLElement | undefined,
	name: 'top' | 'left' | 'width' | 'height',
	pixels: number,
): void {
	const property = `--todo-outliner-${name}`;
	if (el && el.style.getPropertyValue(property) !== `${pixels}px`) el.setCssProps({ [property]: `${pixels}px` });
}
