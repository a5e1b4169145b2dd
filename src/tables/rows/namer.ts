import type { Cell } from "../../cells/cell";
import { columnFor, type Layout } from "../layout";
import { isEmpty, nameIn, textOf } from "../text/cell-parts";
import { NO_VARIANT } from "../vocabulary/english";

export interface Naming {
  /** The name with its variant, or else the code. */
  readonly product: string | number;
  /** Without the variant. */
  readonly name: string | number;
  /** The row only adds to the product above it, as one for a further picture does. */
  readonly isContinuation?: boolean;
}

/** Names each row's product. It must see the rows in order, since variants go by the name above. */
export class Namer {
  private readonly name: number;
  private readonly handle: number;
  private readonly variants: readonly number[];
  private readonly codes: readonly number[];
  /** A bare "ID" may only number the rows, and so be another product's code elsewhere. */
  private readonly ids: readonly number[];
  private last: { name: string | number; handle: string } = { name: "", handle: "" };

  constructor(layout: Layout) {
    const placesOf = (wanted: string): number[] =>
      layout.columns.filter(({ field }) => field === wanted).map(({ index }) => index);
    this.name = columnFor(layout, "product")?.index ?? -1;
    this.handle = columnFor(layout, "handle")?.index ?? -1;
    this.variants = placesOf("variant");
    this.codes = placesOf("code");
    this.ids = this.codes.filter((index) => layout.columns[index].name === "id");
  }

  next(cells: readonly Cell[]): Naming {
    const own = this.name < 0 ? "" : nameIn(cells[this.name]);
    if (own !== "" && this.handle < 0 && this.variants.length === 0)
      return { product: own, name: own };

    const handle = textOf(cells[this.handle]);
    const variants = this.variantsIn(cells);
    const follows = own === "" && (handle ? handle === this.last.handle : variants.length > 0);
    const name = follows ? this.last.name : own;
    this.last = { name, handle };
    const shown = variants.filter(
      (variant) => !NO_VARIANT.test(variant) && !isIn(String(name), variant),
    );
    const [code = ""] = this.codesIn(cells);
    const product = shown.length > 0 ? [name, ...shown].filter(Boolean).join(", ") : name || code;
    return { product, name, isContinuation: follows && variants.length === 0 && code === "" };
  }

  keysOf(cells: readonly Cell[], { product, name }: Naming): string[] {
    const names = [product, [name, ...this.variantsIn(cells)].join(", ")];
    const ids = this.ids.map((index) => nameIn(cells[index]));
    const codes = this.codesIn(cells).filter((code) => !ids.includes(code));
    return [...new Set([...codes, ...names, ...ids].map(textOf))].filter(Boolean);
  }

  /** Square names a variation after its options, and lists those too. */
  private variantsIn(cells: readonly Cell[]): string[] {
    const texts = this.variants.map((index) => textOf(cells[index])).filter(Boolean);
    const isRepeated = (text: string, at: number): boolean =>
      at > 0 && !/^\d+$/.test(text) && texts[0].split(", ").includes(text);
    return texts.filter((text, at) => !isRepeated(text, at));
  }

  private codesIn(cells: readonly Cell[]): (string | number)[] {
    return this.codes
      .filter((index) => !isEmpty(cells[index]))
      .map((index) => nameIn(cells[index]));
  }
}

/** Some systems put the variant in the name already. */
function isIn(name: string, variant: string): boolean {
  return ` ${name.replace(/[(),/]/g, " ")} `.includes(` ${variant} `);
}
