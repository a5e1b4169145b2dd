/**
 * Stands in for Excel behind Office.js: carries out its batches on a model of a workbook, within
 * Excel's limits. A call that the model does not know is refused, never passed over.
 */
import { demand, ExcelError } from "./errors";
import { describeMember } from "./typings";

const ACTION = { instantiate: 1, query: 2, method: 3, set: 4 };
const PATH = { root: 1, service: 2, method: 3, property: 4, item: 5, reference: 6 };
const DELAY_FOR_CELL_EDIT = 64;
const PAYLOAD_BYTES = 5_000_000;

/** Where Office.js sends another name than the API's. */
const RENAMED = { Gridlines: "showGridlines" };

const camelCase = (name) => RENAMED[name] ?? name[0].toLowerCase() + name.slice(1);
const pascalCase = (name) => name[0].toUpperCase() + name.slice(1);
const members = new Map();

export class Executor {
  /** Runs before each of the add-in's calls, given as "Range.formulas", and may throw. */
  beforeCall: (call: string) => void = () => {};
  /** Receives the results of custom functions. */
  onResults: (results: unknown[][]) => void = () => {};
  /** The size in bytes of each batch. */
  readonly batches: number[] = [];
  readonly errors: ExcelError[] = [];
  private readonly references = new Map();
  private referenceCount = 0;
  private cellEdit?: Promise<void>;

  constructor(
    readonly workbook,
    private readonly excelApi = "1.8",
  ) {}

  /** Puts the user in a cell, and returns the function that presses Enter. */
  editCell() {
    let finish;
    this.cellEdit = new Promise((resolve) => (finish = resolve));
    return () => {
      this.cellEdit = undefined;
      finish();
    };
  }

  /** As in Excel, the actions before a failed one stay done. */
  async execute(text, flags) {
    const { Actions, ObjectPaths } = JSON.parse(text);
    if (flags & DELAY_FOR_CELL_EDIT) await this.cellEdit;
    const batch = { paths: ObjectPaths, targets: new Map() };
    const Results = [];
    try {
      // The limit is the web's. It holds for functions' results too, whose cells then stay #BUSY!.
      const bytes = Buffer.byteLength(text);
      demand(bytes <= PAYLOAD_BYTES, "Request too large", "RequestPayloadSizeLimitExceeded");
      if (ObjectPaths[Actions[0].ObjectPathId].ObjectPathType === PATH.service) {
        return this.serveRuntime(Actions);
      }
      this.batches.push(bytes);
      demand(!this.cellEdit, "Excel is in cell-editing mode", "InvalidOperationInCellEditMode");
      for (const action of Actions) {
        Results.push({ ActionId: action.Id, Value: this.perform(action, batch) });
      }
      const fits = Buffer.byteLength(JSON.stringify(Results)) <= PAYLOAD_BYTES;
      if (!fits) Results.length = 0;
      demand(fits, "Response too large", "ResponsePayloadSizeLimitExceeded");
      return { Results };
    } catch (error) {
      if (!(error instanceof ExcelError)) throw error;
      this.errors.push(error);
      return { Results, Error: { Code: error.code, Message: error.message } };
    }
  }

  /** What Office.js sends of its own accord: that it is ready, and the functions' results. */
  private serveRuntime(actions) {
    for (const { Name, ArgumentInfo } of actions) {
      if (Name === "SetInvocationArrayResults") this.onResults(ArgumentInfo.Arguments[0]);
      else demand(/^$|Ready/.test(Name), `The test does not know ${Name}`, "UnknownCall");
    }
    return { Results: [] };
  }

  private perform({ ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }, batch) {
    const target = this.resolve(ObjectPathId, batch);
    if (ActionType === ACTION.instantiate) {
      return target.object && { Id: target.object.id, _ReferenceId: target.referenceId };
    }
    if (ActionType === ACTION.query) return this.query(target, QueryInfo.Select);
    const values = this.valuesOf(ArgumentInfo, batch);
    if (ActionType === ACTION.set) return this.set(target, Name, values[0]);
    demand(ActionType === ACTION.method, `Unknown action ${ActionType}`, "UnknownCall");
    if (Name === "_KeepReference") {
      target.referenceId = `reference ${this.referenceCount++}`;
      this.references.set(target.referenceId, target);
    } else if (Name === "_RemoveReference") this.references.delete(values[0]);
    else if (Name === "_ValidateArraySize") target.object.checkSize(...values);
    else this.call(target, Name, values);
    return undefined;
  }

  /** A target is an object of the model, with the name of its class in the API. */
  private resolve(id, batch) {
    if (!batch.targets.has(id)) batch.targets.set(id, this.follow(batch.paths[id], batch));
    return batch.targets.get(id);
  }

  private follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }, batch) {
    if (ObjectPathType === PATH.root) return { type: "Workbook", object: this.workbook };
    if (ObjectPathType === PATH.reference) return this.references.get(Name);
    const parent = this.resolve(ParentObjectPathId, batch);
    if (ObjectPathType === PATH.property) return this.get(parent, Name);
    const method = ObjectPathType === PATH.item ? "getItem" : Name;
    return this.call(parent, method, this.valuesOf(ArgumentInfo, batch));
  }

  private valuesOf({ Arguments = [], ReferencedObjectPathIds = [] } = {}, batch) {
    return Arguments.map((value, index) =>
      ReferencedObjectPathIds[index] ? this.resolve(value, batch).object : value,
    );
  }

  private query(target, names) {
    if (target.object === null) return null;
    const read = (from) => ({
      Id: from.object.id,
      ...Object.fromEntries(names.map((name) => [pascalCase(name), this.get(from, name).object])),
    });
    if (!target.object.items || names.includes("count")) return read(target);
    const { type } = this.member(target, "getItem" in target.object ? "getItem" : "getItemAt");
    return { _Items: target.object.items.map((object) => read({ type, object })) };
  }

  private get(target, name) {
    return { type: this.member(target, name).type, object: target.object[camelCase(name)] };
  }

  private set(target, name, value) {
    const { type, choices } = this.member(target, name);
    if (choices.length > 0) demand(choices.includes(value), `${name} cannot be ${value}`);
    if (["string", "number", "boolean"].includes(type)) {
      demand(typeof value === type, `${name} takes a ${type}, not ${value}`);
    }
    if (/color$/i.test(name)) demand(/^#[\da-f]{6}$/i.test(value), `${value} is not a colour`);
    target.object[camelCase(name)] = value;
  }

  private call(target, name, values) {
    const { type, choices } = this.member(target, name);
    for (const word of choices.length > 0 ? values : []) {
      demand(typeof word !== "string" || choices.includes(word), `${name} cannot take ${word}`);
    }
    return { type, object: target.object[camelCase(name)](...values) };
  }

  private member({ type, object }, wireName) {
    const name = camelCase(wireName);
    const call = `${type}.${name}`;
    if (!members.has(call)) members.set(call, describeMember(type, name));
    const member = members.get(call);
    demand(member && name in object, `The test does not know ${call}`, "UnknownCall");
    const isThere = member.minorVersion <= Number(this.excelApi.split(".")[1]);
    demand(isThere, `${call} needs ExcelApi 1.${member.minorVersion}`, "ApiNotFound");
    this.beforeCall(call);
    return member;
  }
}
