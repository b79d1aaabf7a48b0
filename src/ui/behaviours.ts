/** Another outliner plugin may be handling any of these already. */
export type Behaviour =
	| 'item-tab'
	| 'item-move'
	| 'item-fold'
	| 'item-drag'
	| 'heading-tab'
	| 'heading-move'
	| 'heading-indent'
	| 'enter'
	| 'vim'
	| 'cursor'
	| 'select-all'
	| 'guide-click';
