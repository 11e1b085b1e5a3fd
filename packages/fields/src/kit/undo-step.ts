/** The event by which a field says that its next edit is a step of its own, to a history that joins quick edits. */
export const UNDO_STEP = "quoin-undo-step"
