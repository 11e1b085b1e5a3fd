// For the admin, whose first script leaves out what the fields can load later. Not part of the public interface.
import "./content-editor.ts"
