/** An error as Excel reports it to Office.js. */
export class ExcelError extends Error {
  constructor(
    readonly code: string,
    message = code,
  ) {
    super(message);
  }
}

export function demand(condition, message, code = "InvalidArgument") {
  if (!condition) throw new ExcelError(code, message);
}
