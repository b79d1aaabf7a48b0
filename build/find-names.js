// Finds the property names that nothing outside the bundle can see, and that main.js may therefore shorten.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** JavaScript itself reads these, whatever the type says. */
const BUILT_IN = ['then', 'toString', 'toJSON', 'valueOf', 'constructor', 'next', 'done', 'value', 'name', 'message'];
/** A file that says one of these describes or handles what other programs read and write. Its data keeps its names. */
const AT_THE_EDGE =
	/\basRecord\b|\bJSON\.|LocalStorage\(|\b(load|save)Data\(|^declare |\binterface TodoOutlinerApi\b|\bmonkey-around\b/m;
/** These take objects by their shape through a type parameter, which hides the shape from the checker. */
const SHAPES = new Set(['PluginValue', 'PluginSpec']);
/** These take any value, and read none of its properties. */
const BLIND_CALLS =
	/^(Boolean|String|resolve|reject|messageOf|Array\.isArray|Object\.(freeze|assign|values))$|\.(push|has|get)$/;

const hasAnyKey = (type) => !(type.flags & ts.TypeFlags.Any) && type.getStringIndexType() !== undefined;
const isUntyped = (type) => (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
const holdsUntyped = (type) => hasAnyKey(type) && isUntyped(type.getStringIndexType());
const partsOf = (type) => (type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type]);
const textOf = (name) => (name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined);

function walk(node, visit) {
	visit(node);
	ts.forEachChild(node, (child) => walk(child, visit));
}

/** Sorts the names in a program into the `own` ones, and those that must be `kept`. */
class Survey {
	own = new Set();
	kept = new Set(BUILT_IN);
	#escaped = new Set();

	constructor(program) {
		this.checker = program.getTypeChecker();
		this.sources = new Set(program.getRootFileNames().map((path) => program.getSourceFile(path)));
		for (const file of program.getSourceFiles()) {
			const isAtEdge = this.sources.has(file) && AT_THE_EDGE.test(file.text);
			for (const statement of file.statements)
				if (isAtEdge || SHAPES.has(textOf(statement.name))) this.#keepAll(statement);
			if (this.sources.has(file)) walk(file, (node) => this.#visit(node));
		}
	}

	#keepAll(statement) {
		walk(
			statement,
			(node) =>
				(ts.isTypeElement(node) || (ts.isObjectLiteralElement(node) && ts.isObjectLiteralExpression(node.parent))) &&
				this.kept.add(textOf(node.name)),
		);
	}

	#visit(node) {
		const { checker } = this;
		if (ts.isPropertyAccessExpression(node)) this.#judge(node.name, [checker.getSymbolAtLocation(node.name)]);
		else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken)
			this.#judgeIn(checker.getTypeAtLocation(node.parent), node.propertyName ?? node.name);
		else if (ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent)) this.#visitMember(node);
		else if (ts.isElementAccessExpression(node)) this.#visitKey(node.argumentExpression, node.expression);
		else if (node.operatorToken?.kind === ts.SyntaxKind.InKeyword) this.#visitKey(node.left, node.right);
		else if (ts.isComputedPropertyName(node)) this.#visitKey(node.expression);
		else if (node.name && ts.isStringLiteralLike(node.name)) this.kept.add(node.name.text);
		else if (ts.isTypePredicateNode(node) && node.type) this.#escape(checker.getTypeFromTypeNode(node.type));
		else if (ts.isForInStatement(node)) this.#keepKeys(checker.getTypeAtLocation(node.expression));
		if (ts.isExpression(node) && !ts.isPartOfTypeNode(node)) this.#visitFlow(node);
	}

	/** A key that is a string at run time is not shortened, so its property must not be. */
	#visitKey(key, owner) {
		const type = this.checker.getTypeAtLocation(key);
		for (const part of partsOf(this.checker.getBaseConstraintOfType(type) ?? type)) {
			if (part.isStringLiteral()) this.kept.add(part.value);
			else if (owner && !(part.flags & ts.TypeFlags.NumberLike)) this.#keepKeys(this.checker.getTypeAtLocation(owner));
		}
	}

	#visitMember(node) {
		const owner = ts.findAncestor(node, ts.isClassLike);
		for (const { types } of owner?.heritageClauses ?? [])
			for (const base of types) this.#judgeIn(this.checker.getTypeAtLocation(base), node.name, true);
		// Other plugins reach into the default export.
		const isExposed =
			ts.getCombinedModifierFlags(owner ?? node) & ts.ModifierFlags.Default &&
			!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private);
		if (owner) (isExposed ? this.kept : this.own).add(textOf(node.name));
	}

	/** Data keeps its names where it loses its type or gains one, as on the way to JSON, from it, or to `Object.keys`. */
	#visitFlow(node) {
		const { checker } = this;
		if (
			ts.isAsExpression(node) &&
			partsOf(checker.getTypeAtLocation(node.expression)).some((part) => isUntyped(part) || holdsUntyped(part))
		)
			this.#escape(checker.getTypeAtLocation(node));
		const context = checker.getContextualType(node);
		if (!context) return;
		const callee = ts.isCallExpression(node.parent) ? node.parent.expression.getText() : null;
		const isRead = callee !== null && !BLIND_CALLS.test(callee);
		const type = checker.getTypeAtLocation(node);
		if (partsOf(context).some((part) => holdsUntyped(part) || (isRead && isUntyped(part)))) this.#escape(type);
		else if (/^Object\.(keys|entries)$/.test(callee) || partsOf(context).some(hasAnyKey)) this.#keepKeys(type);
		else this.#keepShared(type, context);
	}

	#keepKeys(type) {
		for (const { name } of partsOf(type).flatMap((part) => part.getProperties())) this.kept.add(name);
	}

	/** Where a value of one type is taken as another, a name that either has from outside must stay in both. */
	#keepShared(given, taken) {
		const pairs = [
			[given, taken],
			[taken, given],
		];
		for (const [type, other] of given === taken ? [] : pairs) {
			for (const part of partsOf(type).filter((each) => this.#isOwn(each.symbol))) {
				for (const { name } of part.getProperties())
					if (this.#propertiesIn(other, name).some((each) => this.#isForeign(each))) this.kept.add(name);
			}
		}
	}

	#escape(whole) {
		for (const type of partsOf(whole)) {
			if (this.#escaped.has(type) || !(type.flags & ts.TypeFlags.Object) || type.isClass()) continue;
			this.#escaped.add(type);
			const isReference = type.objectFlags & ts.ObjectFlags.Reference;
			if (isReference && type.target.isClass()) continue;
			for (const inner of isReference ? this.checker.getTypeArguments(type) : []) this.#escape(inner);
			for (const { type: inner } of this.checker.getIndexInfosOfType(type)) this.#escape(inner);
			for (const property of type.getProperties().filter((each) => !each.declarations?.length || this.#isOwn(each))) {
				this.kept.add(property.name);
				this.#escape(this.checker.getTypeOfSymbol(property));
			}
		}
	}

	#propertiesIn(type, name) {
		return partsOf(type).flatMap((part) => this.checker.getApparentType(part).getProperty(name) ?? []);
	}

	#judgeIn(type, name, mayLack = false) {
		const properties = textOf(name) ? this.#propertiesIn(type, textOf(name)) : [];
		if (properties.length || !mayLack) this.#judge(name, properties);
	}

	#judge(name, symbols) {
		(symbols.length && symbols.every((symbol) => this.#isOwn(symbol)) ? this.own : this.kept).add(textOf(name));
	}

	/** The type of a destructuring pattern has properties that nobody declares. */
	#isForeign(symbol) {
		return Boolean(symbol.declarations?.length) && !this.#isOwn(symbol);
	}

	#isOwn(symbol) {
		return (
			Boolean(symbol?.declarations?.length) &&
			symbol.declarations.every((each) => this.sources.has(each.getSourceFile()))
		);
	}
}

const namesMember = (parent, name) =>
	ts.isBindingElement(parent) ||
	((ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralElement(parent) || ts.isClassElement(parent)) &&
		parent.name === name);

/** A library has no types here. So all its strings and property names are kept, except the camel-case methods of its own classes. */
function surveyLibraries(paths, builtInWords) {
	const [words, methods, strings] = [new Set(), new Set(), new Set()];
	for (const path of paths) {
		walk(ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true), (node) => {
			if (ts.isIdentifier(node) && namesMember(node.parent, node)) words.add(node.text);
			if (ts.isStringLiteralLike(node)) strings.add(node.text);
			if (ts.isClassElement(node) && /[a-z][A-Z]/.test(textOf(node.name) ?? '')) methods.add(node.name.text);
		});
	}
	const own = [...methods].filter((name) => !strings.has(name) && !builtInWords.has(name));
	return { own, kept: [...words, ...strings].filter((word) => !own.includes(word)) };
}

/** `libraries` are the paths of the bundled files that are not in the program. */
export function findShortNames(program, libraries = []) {
	const { own, kept } = new Survey(program);
	const builtIns = program.getSourceFiles().filter((file) => /lib\.es.*\.d\.ts$/.test(file.fileName));
	const theirs = surveyLibraries(libraries, new Set(builtIns.flatMap(({ text }) => text.match(/\w+/g))));
	const isKept = (name) => kept.has(name) || theirs.kept.includes(name);
	return [...new Set([...own, ...theirs.own])].filter((name) => name?.length > 2 && !isKept(name)).sort();
}
