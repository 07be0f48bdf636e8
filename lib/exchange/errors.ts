/** The file as a whole cannot be used. */
export class FileError extends Error {}

/** The file could be read in more than one way, and an option has to say which. */
export class Question extends FileError {
  constructor(
    message: string,
    readonly option: "as" | "encoding" | "dates" | "decimal",
    /** What each value of the option would mean. */
    readonly choices: Record<string, string>,
  ) {
    super(message);
  }
}

/** One row cannot be used. */
export class RowError extends Error {
  constructor(
    /** What is wrong, without where. */
    readonly reason: string,
    /** The column and the value. */
    readonly where?: string,
  ) {
    super(where ? `${where}: ${reason}` : reason);
  }
}
