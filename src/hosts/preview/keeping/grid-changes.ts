import {
  CommandType,
  IResourceManagerService,
  UniverInstanceType,
  type IWorkbookData,
} from "@univerjs/presets";
import type { Spreadsheet } from "../spreadsheet";
import type { Keeper } from "./keeper";
import type { Kept } from "./store";

/** Where the various mutations name the sheet that they change. */
interface Target {
  readonly subUnitId?: string;
  readonly sheet?: { readonly id?: string };
  readonly from?: Target;
  readonly to?: Target;
}

const EDIT = /^sheet\.mutation\.|defined-name/;
/** What follows from other changes, or from scrolling, and will follow again after a reload. */
const NO_EDIT = /auto-height|row-count|column-count|formula-dirty/;

export function contentsOf({ head, sheets }: Kept): Partial<IWorkbookData> | undefined {
  if (!head.grid) return undefined;
  const sheetOrder = head.grid.sheets.map(({ id }) => id);
  const parsed = sheetOrder.map((id): [string, unknown] => [id, JSON.parse(sheets.get(id) ?? "")]);
  const common = JSON.parse(head.grid.common) as object;
  return { ...common, sheetOrder, sheets: Object.fromEntries(parsed) as IWorkbookData["sheets"] };
}

/** From here on, the keeper hears of each edit. */
export function keepEdits({ api, book, injector }: Spreadsheet, keeper: Keeper): void {
  const changed = new Set<string>();
  api.addEvent(api.Event.CommandExecuted, ({ id, type, params, options }) => {
    if (type !== CommandType.MUTATION || !EDIT.test(id) || options?.fromFormula) return;
    const { subUnitId, sheet, from, to } = (params ?? {}) as Target;
    for (const sheetId of [subUnitId, sheet?.id, from?.subUnitId, to?.subUnitId]) {
      if (sheetId) changed.add(sheetId);
    }
    if (!NO_EDIT.test(id)) keeper.gridChanged();
  });
  api.addEvent(api.Event.ActiveSheetChanged, () => {
    if (keeper.hasWork) keeper.gridChanged();
  });

  keeper.watch({
    take(isWhole) {
      const { sheets, styles } = book.getWorkbook().getSnapshot();
      const listed = book
        .getSheets()
        .map((one) => ({ id: one.getSheetId(), name: one.getSheetName() }));
      // A chart moves with cells on other sheets, where those change.
      const readsOthers = (id: string): boolean =>
        /"sheet":/.test(JSON.stringify(sheets[id].custom ?? {}));
      for (const { id } of listed) if (isWhole || readsOthers(id)) changed.add(id);
      const texts = [...changed].map(
        (id) => [id, sheets[id] && JSON.stringify(sheets[id])] as const,
      );
      changed.clear();
      const resources = injector
        .get(IResourceManagerService)
        .getResources(book.getId(), UniverInstanceType.UNIVER_SHEET);
      const activeSheet = book.getActiveSheet().getSheetId();
      const grid = { sheets: listed, activeSheet, common: JSON.stringify({ styles, resources }) };
      return { grid, sheets: new Map(texts) };
    },
  });
}
