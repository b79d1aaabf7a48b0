export function swallow(event: Event): void {
	if (event.cancelable) event.preventDefault();
	event.stopPropagation();
}
