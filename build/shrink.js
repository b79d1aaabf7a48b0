// The last step of a release build of main.js. It changes how the code is written, and nothing of what it does.
import { minifySync } from '@swc/core';
import ts from 'typescript';

const usesOwnContext = (node) =>
	node.kind === ts.SyntaxKind.ThisKeyword ||
	(ts.isIdentifier(node) && node.text === 'arguments') ||
	ts.isMetaProperty(node) ||
	Boolean(ts.forEachChild(node, usesOwnContext));

/** Writes the top-level functions as arrows, at the top, as they would be hoisted. None is called with `new`. */
function withArrows(code) {
	const { statements } = ts.createSourceFile('main.js', code, ts.ScriptTarget.Latest, true);
	const isPlain = (node) => ts.isFunctionDeclaration(node) && !node.asteriskToken && !usesOwnContext(node);
	const arrowOf = ({ name, modifiers, parameters, body }) =>
		`${name.text}=${modifiers ? 'async' : ''}(${parameters.map((each) => each.getText())})=>${body.getText()}`;
	const others = statements.filter((node) => !isPlain(node)).map((node) => node.getText());
	return `var ${statements.filter(isPlain).map(arrowOf)};\n${others.join('\n')}`;
}

export function shrink(code) {
	// A function that is inlined would be made anew on each call of its caller.
	const compress = { passes: 2, reduce_funcs: false };
	const { code: small } = minifySync(withArrows(code), { module: true, ecma: 2021, compress, mangle: true });
	return `${small.startsWith('"use strict"') ? '' : '"use strict";'}${small}\n`;
}
