import { createHash, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { localhostHostValidation, localhostOriginValidation, toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler, type McpServer } from '@modelcontextprotocol/server';
import { usageError } from '../cli/arguments.mjs';
import { codeOf } from '../disk/errors.mjs';
import { MAX_REQUEST_SIZE, TOO_LARGE } from './bounds.mjs';
import { RateLimit } from './rate-limit.mjs';

const TOKEN_VARIABLE = 'TODO_OUTLINER_TOKEN';
const MIN_TOKEN_LENGTH = 16;
const ADDRESS = '127.0.0.1';
const ENDPOINT = '/mcp';

/** Digests are of one length, so comparing them takes the same time whatever was sent. */
const digest = (text: string) => createHash('sha256').update(text).digest();

function deny(response: ServerResponse, status: number, message: string, headers?: Record<string, string>): false {
	response.writeHead(status, { 'Content-Type': 'application/json', ...headers });
	response.end(JSON.stringify({ jsonrpc: '2.0', error: { code: -32000, message }, id: null }));
	return false;
}

/** Returns a test that a request must pass before its body is read. It answers one that fails. */
function gate(token: string): (request: IncomingMessage, response: ServerResponse) => boolean {
	const [hasLocalHost, hasLocalOrigin] = [localhostHostValidation(), localhostOriginValidation()];
	const expected = digest(token);
	// Strangers are counted apart, so that they cannot use up the user's share.
	const [users, strangers] = [new RateLimit(100, 20), new RateLimit(20, 1)];
	return (request, response) => {
		if (!hasLocalHost(request, response) || !hasLocalOrigin(request, response)) return false;
		const [, given = ''] = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '') ?? [];
		const isUser = timingSafeEqual(digest(given), expected);
		if (!(isUser ? users : strangers).take()) return deny(response, 429, 'Too many requests.', { 'Retry-After': '1' });
		if (!isUser) return deny(response, 401, 'The bearer token is missing or wrong.', { 'WWW-Authenticate': 'Bearer' });
		return request.url?.split('?')[0] === ENDPOINT || deny(response, 404, `The server is at ${ENDPOINT}.`);
	};
}

/** A client that is still sending would see only a broken connection, so the answer waits for the body's end. */
function refuseAsTooLarge(request: IncomingMessage, response: ServerResponse): void {
	request.resume().once('end', () => deny(response, 413, TOO_LARGE));
}

/** Resolves to the server's URL once it listens. Port 0 takes a free one. */
export async function serveHttp(makeServer: () => McpServer, port: string): Promise<string> {
	if (!/^\d{1,5}$/.test(port) || Number(port) > 65535) throw usageError('Give --http a port from 0 to 65535.');
	// A flag would show the token to everyone who lists the processes.
	const token = process.env[TOKEN_VARIABLE]?.trim() ?? '';
	if (token.length < MIN_TOKEN_LENGTH || /[^!-~]/.test(token))
		throw usageError(
			`--http needs a bearer token. Set ${TOKEN_VARIABLE} to at least ${MIN_TOKEN_LENGTH} random letters and digits.`,
		);
	const admits = gate(token);
	const handle = toNodeHandler(createMcpHandler(makeServer), { maxRequestBodySize: MAX_REQUEST_SIZE });
	const server = createServer((request, response) => {
		if (!admits(request, response)) return;
		if (Number(request.headers['content-length']) > MAX_REQUEST_SIZE) refuseAsTooLarge(request, response);
		else handle(request, response).catch(() => response.destroy());
	});
	await once(server.listen(Number(port), ADDRESS), 'listening').catch((error: unknown) => {
		const cause = codeOf(error) === 'EADDRINUSE' ? 'it is in use' : `error ${codeOf(error)}`;
		throw new Error(`Cannot listen on port ${port}: ${cause}.`);
	});
	return `http://${ADDRESS}:${(server.address() as AddressInfo).port}${ENDPOINT}`;
}
