/** A behaviour is a feature of the editor that another outliner plugin may be handling already. */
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
