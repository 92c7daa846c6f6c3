/** The largest table that is read. Past a limit, the file is refused before its rows are looked at. */
export const TABLE_LIMITS = {
  /** In bytes. */
  fileSize: 20_000_000,
  /** Of the parts of a workbook that hold cells, in bytes. */
  unpackedSize: 200_000_000,
  /** Of one sheet, below its header. */
  rows: 100_000,
  columns: 1000,
  sheets: 100,
  /** Of all sheets together. */
  cells: 5_000_000,
} as const;

/** Title, header and total rows come on top of the row limit. */
export const SPARE_ROWS = 100;
