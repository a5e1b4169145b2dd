/** The container of old Office files: a small file system, as Microsoft's [MS-CFB] lays it out. */

const HEADER = { sectorShift: 30, directory: 48, smallTable: 60, moreTables: 68, tables: 76 };
const ENTRY = { size: 128, nameSize: 64, left: 68, right: 72, child: 76, start: 116, length: 120 };
/** Shorter streams lie together in small sectors. */
const SMALL = { stream: 4096, sector: 64 };

/** The streams at the top of the file, by their names in capitals. Each is read when called. */
export function streamsOf(file: Uint8Array): Map<string, () => Uint8Array> {
  const header = viewOf(file);
  const size = 2 ** header.getUint16(HEADER.sectorShift, true);
  const sectors = file.subarray(size);
  const first = (field: number): number => header.getInt32(field, true);

  // Sector numbers below 0 end a chain, or mark a free place.
  const tables = numbersIn(file.subarray(HEADER.tables, 512));
  for (let next = first(HEADER.moreTables); next >= 0; next = tables.pop() ?? -1) {
    if (tables.length * size > file.length) throw new Error("its sectors run in a circle");
    tables.push(...numbersIn(joined(sectors, size, [next])));
  }
  const table = numbersIn(
    joined(
      sectors,
      size,
      tables.filter((sector) => sector >= 0),
    ),
  );
  const read = (start: number, length?: number): Uint8Array =>
    joined(sectors, size, chain(table, start), length);

  const directory = read(first(HEADER.directory));
  const field = (entry: number, at: number): number =>
    viewOf(directory).getInt32(entry * ENTRY.size + at, true);
  const streamOf = (entry: number): Uint8Array => {
    const [start, length] = [field(entry, ENTRY.start), field(entry, ENTRY.length)];
    if (length >= SMALL.stream) return read(start, length);
    const smallTable = numbersIn(read(first(HEADER.smallTable)));
    const small = read(field(0, ENTRY.start), field(0, ENTRY.length));
    return joined(small, SMALL.sector, chain(smallTable, start), length);
  };

  const streams = new Map<string, () => Uint8Array>();
  // A set visits what is added on the way, and nothing twice.
  const entries = new Set([field(0, ENTRY.child)]);
  for (const entry of entries) {
    if (entry < 0) continue;
    const name = directory.subarray(entry * ENTRY.size).subarray(0, ENTRY.nameSize);
    const [text] = new TextDecoder("utf-16le").decode(name).split("\0");
    streams.set(text.toUpperCase(), () => streamOf(entry));
    entries.add(field(entry, ENTRY.left)).add(field(entry, ENTRY.right));
  }
  return streams;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function numbersIn(bytes: Uint8Array): number[] {
  const view = viewOf(bytes);
  return Array.from({ length: bytes.length >> 2 }, (_, index) => view.getInt32(4 * index, true));
}

function chain(table: readonly number[], start: number): number[] {
  const found: number[] = [];
  for (let sector = start; sector >= 0; sector = table[sector]) {
    if (found.push(sector) > table.length) throw new Error("its sectors run in a circle");
  }
  return found;
}

/** Throws unless the sectors hold all of `length`. */
function joined(
  bytes: Uint8Array,
  size: number,
  sectors: readonly number[],
  length = sectors.length * size,
): Uint8Array {
  const cutShort = new Error("part of it is missing");
  if (length > bytes.length || length > sectors.length * size) throw cutShort;
  const whole = new Uint8Array(length);
  for (let at = 0; at < length; at += size) {
    const [start, wanted] = [sectors[at / size] * size, Math.min(size, length - at)];
    if (start + wanted > bytes.length) throw cutShort;
    whole.set(bytes.subarray(start, start + wanted), at);
  }
  return whole;
}
