import { Platform, type App } from 'obsidian';
import type { Behaviour } from '../ui/behaviours';
import { pluginSettings } from './private-api';

/** A peer is another outliner plugin. This plugin leaves it the keys that it handles. */
export interface Peer {
	id: string;
	name: string;
	explanation: string;
	/** Each behaviour maps to the peer's setting that turns it off, or to null if there is none. */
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
		// Its move keys are Ctrl-Shift everywhere. On macOS ours use Command, so the two do not clash.
		behaviours: {
			'heading-tab': null,
			'heading-indent': 'headingIndent',
			...(Platform.isMacOS ? {} : { 'heading-move': null }),
		},
	},
];

/** Returns what a peer handles, or nothing while it is disabled. A setting that cannot be read counts as on. */
export function peerBehaviours(app: App, { id, behaviours }: Peer): Behaviour[] {
	const settings = pluginSettings(app, id);
	const isOn = (setting: string | null) =>
		setting === null || ![false, 'never'].includes(settings?.[setting] as string);
	return settings
		? Object.entries(behaviours).flatMap(([name, setting]) => (isOn(setting) ? (name as Behaviour) : []))
		: [];
}

export function isLeftToPeer(app: App, behaviour: Behaviour): boolean {
	return PEERS.some((peer) => peerBehaviours(app, peer).includes(behaviour));
}
