/** Mends to the way that Univer tracks which cells a formula reads. */
import {
  FormulaDependencyTreeVirtual,
  IDependencyManagerService,
} from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";

/**
 * Univer tracks a highlight's formula once for each cell that it covers, at that cell's offset from
 * row -1 and column -1. From the second row and column on, these pose as real cells near A1. A
 * formula that reads such a cell and is read by the highlight then counts as circular, and gives 0.
 */
export function keepHighlightsOffTheGrid(): void {
  const { prototype } = FormulaDependencyTreeVirtual;
  const placeOf = Reflect.get(prototype, "toRTreeItem");
  prototype.toRTreeItem = function (
    this: FormulaDependencyTreeVirtual,
  ): ReturnType<typeof placeOf> {
    const { refTree } = this;
    return refTree && refTree.row < 0 ? refTree.toRTreeItem() : placeOf.call(this);
  };
}

/**
 * On every calculation Univer takes the formulas of a long table out of its index and puts them
 * back, each time searching all the rows between the formula and its inputs, which is quadratic.
 * This leaves a formula in the index while it reads the same cells.
 */
export function indexFormulasOnce(injector: Injector): void {
  const index = injector.get(IDependencyManagerService);
  const add = index.addDependencyRTreeCache.bind(index);
  const indexed = new Map<number, string>();
  index.addDependencyRTreeCache = (formula): void => {
    const { treeId, rangeList } = formula;
    const cellsRead = rangeList
      .map(({ sheetId, range }) => [
        sheetId,
        range.startRow,
        range.startColumn,
        range.endRow,
        range.endColumn,
      ])
      .join();
    if (indexed.get(treeId) === cellsRead && index.hasDependencyRTreeCache(treeId)) return;
    indexed.set(treeId, cellsRead);
    add(formula);
  };
}
