import { FormulaDependencyTreeVirtual } from "@univerjs/preset-sheets-core";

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
