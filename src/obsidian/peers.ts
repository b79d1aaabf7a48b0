import { Platform, type App } from 'obsidian';
import type { Behaviour } from '../ui/behaviours';
import { pluginOf } from './private-api';

/** Another outliner plugin, which keeps the keys that it handles. */
export interface Peer {
	id: string;
	name: string;
	explanation: string;
	/** Each with the name of the peer's setting that turns it off, if it has one. */
	behaviours: Partial<Record<Behaviour, string | null>>;
}

export const PEERS: readonly Peer[] = [
	{
		id: 'obsidian-outliner',
		name: 'Outliner',
		explanation: 'It keeps the keys and the dragging that it handles in lists. Disable it to use the ones below.',
		behaviours: {
			'item-tab': 'overrideTabBehaviour',
			'item-move': null,
			'item-fold': null,
			'item-drag': 'dragAndDrop',
			enter: 'overrideEnterBehaviour',
			vim: 'overrideVimOBehaviour',
			cursor: 'keepCursorWithinContent',
			'select-all': 'overrideSelectAllBehaviour',
			'guide-click': 'verticalLines',
		},
	},
	{
		id: 'heading-outliner',
		name: 'Heading Outliner',
		explanation:
			'It keeps the keys that it handles on headings, and their indentation. Disable it to use the ones below.',
		// Its move keys are Ctrl-Shift on every platform, which on macOS are not ours.
		behaviours: {
			'heading-tab': null,
			'heading-indent': 'headingIndent',
			...(Platform.isMacOS ? {} : { 'heading-move': null }),
		},
	},
];

/** None while the peer is disabled. A setting of its that cannot be read counts as on. */
export function peerBehaviours(app: App, { id, behaviours }: Peer): Behaviour[] {
	const plugin = pluginOf<{ settings?: Record<string, unknown> }>(app, id);
	const isOn = (setting: string | null) =>
		setting === null || ![false, 'never'].includes(plugin?.settings?.[setting] as string);
	return plugin
		? Object.entries(behaviours).flatMap(([name, setting]) => (isOn(setting) ? (name as Behaviour) : []))
		: [];
}

export function isLeftToPeer(app: App, behaviour: Behaviour): boolean {
	return PEERS.some((peer) => peerBehaviours(app, peer).includes(behaviour));
}
