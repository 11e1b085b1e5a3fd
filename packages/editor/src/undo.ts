// For the admin, whose other fields share the editor's history. Not part of the public interface.
export { History, type OutsideEdit } from "./history.ts"
export { listenToUndo, travelOf, type UndoScope, undoScopeOf } from "./input/undo-keys.ts"
