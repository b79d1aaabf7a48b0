import { Facet, StateField } from '@codemirror/state';

export const showsGuides = Facet.define({ combine: (values) => values[0] ?? true });

export const livePreview = Facet.define({ combine: (values) => values[0] ?? false });

export const editorInfoField = StateField.define({ create: () => null, update: (info) => info });

export const editorLivePreviewField = StateField.define({
	create: (state) => state.facet(livePreview),
	update: (_, transaction) => transaction.state.facet(livePreview),
});

export const editorEditorField = StateField.define({ create: () => null, update: (view) => view });
