/**
 * Counts in `window.parses` each time that a whole note is parsed. It runs in the page. The built plugin has no name to
 * hook, but its parser maps over all the lines of a CodeMirror text. Only the plugin's own write to a closed note
 * does so too, and counts as one more.
 */
export function countParses() {
	const { prototype } = helper.require('@codemirror/state').Text;
	const isCounting = 'parses' in window;
	window.parses = 0;
	if (isCounting) return;
	const { toJSON } = prototype;
	function map(callback) {
		window.parses++;
		return Array.prototype.map.call(this, callback);
	}
	prototype.toJSON = function () {
		return Object.defineProperty(toJSON.call(this), 'map', { value: map });
	};
}
