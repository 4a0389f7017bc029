import { TableError, type Detail } from "../messages/errors";

/** A fault of the table reader, already in words. */
export const unreadable = (message: string, detail?: Detail): TableError => new TableError("#VALUE!", message, detail);
