/** Lets Univer's formula engine call custom functions the way that Excel calls them. */
import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
} from "@univerjs/preset-sheets-core";
import type { Injector, Nullable } from "@univerjs/presets";
import { CellError, fullName, type CustomFunction } from "./custom-functions";
import { explainedError } from "./mends/error-messages";

export function registerFunctions(injector: Injector, functions: readonly CustomFunction[]): void {
  injector.get(IFunctionService).registerExecutors(...functions.map((each) => new Executor(each)));
}

/**
 * Univer's simpler `registerFunction` passes plain values both ways. That makes a blank 0, an error
 * a text, and the product code "00123" a number.
 */
class Executor extends BaseFunction {
  constructor(private readonly custom: CustomFunction) {
    super(fullName(custom));
  }

  override isAsync(): boolean {
    return true;
  }

  /** Otherwise a cycle would take the currency format of the price that it was worked out from. */
  override isArgumentsIgnoreNumberPattern(): boolean {
    return true;
  }

  override calculate(...values: BaseValueObject[]): AsyncObject {
    // Anything thrown past here would stop the calculation of the whole workbook.
    return new AsyncObject(this.call(values).then(fromMatrix).catch(fromError));
  }

  private async call(values: readonly BaseValueObject[]): Promise<unknown[][]> {
    const miscount = countFault(this.custom, values.length);
    if (miscount) return [[new CellError(ErrorType.VALUE, miscount)]];
    const matrices = values.map(toMatrix);
    return this.custom.call(
      ...this.custom.parameters.map(({ repeating }, index) =>
        repeating ? matrices.slice(index) : (matrices[index] ?? null),
      ),
    );
  }
}

/** Excel refuses to enter such a formula at all. */
function countFault({ name, parameters }: CustomFunction, count: number): string | undefined {
  const missing = parameters.slice(count).filter(({ optional }) => !optional);
  if (missing.length > 0)
    return `${name} also needs ${missing.map((each) => each.name).join(", ")}.`;
  const isTooMany = count > parameters.length && !parameters.some(({ repeating }) => repeating);
  return isTooMany ? `${name} takes at most ${parameters.length} arguments.` : undefined;
}

/** Null for an argument that was skipped, as in F(1,,3). */
function toMatrix(value: BaseValueObject): unknown[][] | null {
  if (value.isArray()) return value.getArrayValue().map((row) => Array.from(row, toCell));
  return value.isNull() ? null : [[toCell(value)]];
}

function toCell(value: Nullable<BaseValueObject>): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? new CellError(String(value.getValue())) : value.getValue();
}

function fromMatrix(matrix: unknown[][]): BaseValueObject {
  const cells = matrix.map((row) => row.map(fromCell));
  const [rowCount, columnCount] = [cells.length, cells[0].length];
  if (rowCount === 1 && columnCount === 1) return cells[0][0];
  const onNoSheet = { unitId: "", sheetId: "", row: -1, column: -1 };
  return ArrayValueObject.create({
    calculateValueList: cells,
    rowCount,
    columnCount,
    ...onNoSheet,
  });
}

function fromCell(cell: unknown): BaseValueObject {
  if (typeof cell === "number") return NumberValueObject.create(cell);
  if (typeof cell === "string") return StringValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  return fromError(cell);
}

function fromError(error: unknown): BaseValueObject {
  if (error instanceof CellError) return explainedError(error);
  console.error(error);
  return ErrorValueObject.create(ErrorType.VALUE);
}
