import esbuild from 'esbuild';
import { median } from './figures.js';
import { Meter } from './meter.js';
import { SHAPES, noteOf } from './notes.js';

const ENTRY = `
	import { outlineOfStored } from './src/core/outline/limits';
	window.parseNote = outlineOfStored;`;

/** From a note's text to its outline, beside splitting it and matching one pattern on each line. */
export async function* parsing({ own, sizes }) {
	const meter = await Meter.open(own);
	const { outputFiles } = await esbuild.build({
		stdin: { contents: ENTRY, resolveDir: '.' },
		bundle: true,
		write: false,
	});
	await meter.run(outputFiles[0].text);
	for (const shape of Object.keys(SHAPES)) {
		for (const size of sizes) {
			const rounds = await meter.run(
				([text, repeats]) => {
					const works = [
						() => text.split('\n').map((line) => /^(\s*)([-*+]|\d+[.)]) (?:\[(.)\] )?/.exec(line)),
						() => window.parseNote(text),
						() => app.plugins.plugins['todo-outliner'].api.outline(text),
					];
					const time = (work) => {
						const start = performance.now();
						for (let count = 0; count < repeats; count++) window.kept = work();
						return (performance.now() - start) / repeats;
					};
					return Array.from({ length: 7 }, () => works.map(time));
				},
				[noteOf(shape, size), 100_000 / size],
			);
			const [split, parse, api] = [0, 1, 2].map((index) => median(rounds.map((round) => round[index])));
			yield {
				shape,
				lines: size,
				'split and match, ms': split,
				'parse, ms': parse,
				ratio: parse / split,
				'api.outline, ratio': api / split,
			};
		}
	}
	await meter.close();
}
